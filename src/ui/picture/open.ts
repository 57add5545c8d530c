import { drawingFrom, type Background } from "../../document/drawing";
import { messageOf } from "../../kernel/wording";
import { edit, endGesture, useEditor } from "../../store/editor";
import { notify } from "../../store/notices";
import { switchOverlays } from "../../store/preferences";
import { openDrawing, useView } from "../../store/view";
import { chooseTool } from "../canvas/tools/tool";
import { readPicture, type Picture } from "./read-picture";
import { PICTURE_ID, showPicturePanel } from "./state";

/** Faint enough for the curve to stand out. */
const FIRST_OPACITY = 0.6;
/** Until it is scaled, a new drawing's picture is this many millimetres wide. */
const FIRST_WIDTH = 100;
/** A picture that is put behind a drawing fills this share of the view. */
const VIEW_SHARE = 0.8;

function startFrom({ image, aspect }: Picture, fileName: string): void {
  const [x, y] = [FIRST_WIDTH / 2, (FIRST_WIDTH * aspect) / 2];
  const background: Background = { image, x, y, width: FIRST_WIDTH, angle: 0, opacity: FIRST_OPACITY };
  openDrawing({ ...drawingFrom(fileName.replace(/(?<=.)\.\w+$/, ""), "mm", []), background });
  useView.setState((view) => ({
    scale: (VIEW_SHARE * Math.min(view.width, view.height / aspect)) / FIRST_WIDTH || view.scale,
  }));
  chooseTool(PICTURE_ID);
  showPicturePanel();
}

function putBehind({ image, aspect }: Picture): void {
  const { centre, scale, stretch, width, height } = useView.getState();
  const size = (VIEW_SHARE * Math.min(width, height / (aspect * stretch))) / scale || FIRST_WIDTH;
  const background: Background = { image, x: centre[0], y: centre[1], width: size, angle: 0, opacity: FIRST_OPACITY };
  endGesture();
  edit("Add picture", (drawing) => ({ ...drawing, background }));
  chooseTool(PICTURE_ID);
  showPicturePanel();
}

/** Opens the first of `files`: as a new drawing, or behind this one, with an offer of the other. */
export async function openPicture([file, ...others]: readonly File[], isNewDrawing: boolean): Promise<void> {
  if (!file) return;
  let picture: Picture;
  try {
    picture = await readPicture(file);
  } catch (error) {
    return void notify("error", messageOf(error));
  }
  const details = [
    picture.remark,
    others.length > 0 && `A drawing holds one picture, so only ${file.name} was opened.`,
  ].filter((detail) => typeof detail === "string");
  const hasCurves = useEditor.getState().drawing.sketches.some(({ knots }) => knots.length);
  switchOverlays({ [PICTURE_ID]: true });
  if (isNewDrawing) startFrom(picture, file.name);
  else putBehind(picture);
  if (!isNewDrawing && hasCurves) {
    const action = { label: "Start a new drawing from it", run: () => startFrom(picture, file.name) };
    notify("info", `${file.name} is now behind this drawing.`, { details, action });
  } else if (details.length) notify("info", details.join(" "));
}
