import { Image as ImageIcon } from "lucide-react";
import { inPicture, movedBy, onPicture } from "../../document/background";
import type { Background } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { distance, heading, lerp, type Point } from "../../geometry/vector";
import { beginGesture, cancelGesture, endGesture, useEditor } from "../../store/editor";
import { useView } from "../../store/view";
import { pixelsFrom } from "../canvas/picking";
import { panFrom } from "../canvas/tools/pan";
import type { Drag, Pointing, Tool } from "../canvas/tools/tool";
import { useUnit } from "../units";
import { aspectOf, editPicture, PICTURE_ID, useBackground, usePicture } from "./state";

/** The handle that turns the picture stands this many pixels above it. */
const KNOB_PIXELS = 22;
/** With Shift, it turns in steps of 15°. */
const TURN_STEP = Math.PI / 12;

/** The corners in order round the picture, the middle of its top, and the handle above that. */
function frameOf(background: Background, aspect: number): { corners: Point[]; top: Point; knob: Point } {
  const at = (across: number, up: number): Point => onPicture(background, [across / 2, (up * aspect) / 2]);
  const above = KNOB_PIXELS / (useView.getState().scale * background.width);
  return {
    corners: [at(-1, -1), at(1, -1), at(1, 1), at(-1, 1)],
    top: at(0, 1),
    knob: onPicture(background, [0, aspect / 2 + above]),
  };
}

function gesture(label: string, change: (pointing: Pointing) => Partial<Background>): Drag {
  beginGesture(label);
  return { move: (pointing) => editPicture(label, () => change(pointing)), end: endGesture, cancel: cancelGesture };
}

/** Puts down the next of the two marks, or moves the nearer of them. */
function mark(start: Pointing, background: Background, marks: readonly Point[]): Drag {
  const apart = marks.map((place) => pixelsFrom(start, onPicture(background, place)));
  const nearer = apart.indexOf(Math.min(...apart));
  const index = marks.length === 2 || apart[nearer] < start.reach ? nearer : marks.length;
  const move = ({ point }: Pointing): void =>
    usePicture.setState({ marks: marks.toSpliced(index, 1, inPicture(background, point)) });
  move(start);
  return { move, cancel: () => usePicture.setState({ marks }) };
}

/** What a press here would do, and the cursor that says so. */
function actionAt(start: Pointing): { cursor: string; begin(): Drag } {
  const { background } = useEditor.getState().drawing;
  const { marks } = usePicture.getState();
  const aspect = aspectOf(usePicture.getState());
  const pan = { cursor: "grab", begin: () => panFrom(start) };
  if (!background || !aspect) return pan;
  if (marks) return { cursor: "crosshair", begin: () => mark(start, background, marks) };

  const centre: Point = [background.x, background.y];
  const { corners, knob } = frameOf(background, aspect);
  if (pixelsFrom(start, knob) <= start.reach) {
    const turn = ({ point, shift }: Pointing): Partial<Background> => {
      const angle = background.angle + heading(centre, point) - heading(centre, start.point);
      return { angle: shift ? Math.round(angle / TURN_STEP) * TURN_STEP : angle };
    };
    return { cursor: "alias", begin: () => gesture("Turn picture", turn) };
  }
  const corner = corners.findIndex((point) => pixelsFrom(start, point) <= start.reach);
  if (corner >= 0) {
    const fixed = corners[(corner + 2) % 4];
    const scale = ({ point }: Pointing): Partial<Background> => {
      const factor = distance(fixed, point) / distance(fixed, start.point) || 1;
      const [x, y] = lerp(fixed, centre, factor);
      return { x, y, width: factor * background.width };
    };
    return { cursor: corner % 2 ? "nwse-resize" : "nesw-resize", begin: () => gesture("Scale picture", scale) };
  }
  const [across, up] = inPicture(background, start.point);
  if (Math.abs(across) > 0.5 || Math.abs(up) > aspect / 2) return pan;
  return {
    cursor: "move",
    begin: () => gesture("Move picture", ({ point }) => movedBy(background, start.point, point)),
  };
}

export const pictureTool: Tool = {
  id: PICTURE_ID,
  label: "Picture",
  icon: ImageIcon,
  key: "B",
  hint: "Drag the picture to move it, a corner to scale it, or the round handle to turn it (with Shift, by 15°).",
  press: (pointing) => actionAt(pointing).begin(),
  cursor: (pointing) => actionAt(pointing).cursor,
  usePaint() {
    const background = useBackground();
    const aspect = usePicture(aspectOf);
    const marks = usePicture((state) => state.marks);
    const unit = useUnit();
    if (!background || !aspect) return null;
    if (!marks)
      return (pen) => {
        const { corners, top, knob } = frameOf(background, aspect);
        pen
          .polyline(5, (i) => corners[i % 4])
          .line(top, knob)
          .stroke("accent");
        for (const corner of corners) pen.marker(corner, "square", 4.5);
        pen.marker(knob, "dot", 5).fill("paper").stroke("accent", { width: 1.5 });
      };
    const places = marks.map((place) => onPicture(background, place));
    return (pen) => {
      pen.polyline(places.length, (i) => places[i]);
      for (const place of places) pen.marker(place, "dot", 8).marker(place, "dot", 0.5);
      pen.stroke("paper", { width: 4 }).stroke("accent", { width: 1.5 });
      places.forEach((place, i) => pen.label("AB"[i], place, "accent", { offset: [0, -18], size: 14 }));
      if (places.length < 2) return;
      const text = `now ${formatNumber(distance(places[0], places[1]))} ${unit}`;
      pen.label(text, lerp(places[0], places[1], 0.5), "accent", { offset: [0, -14], size: 12 });
    };
  },
};
