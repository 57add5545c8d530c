import { useEffect, useRef, useState, type ReactNode } from "react";
import { messageOf } from "../../kernel/wording";
import { useEditor } from "../../store/editor";
import { notify } from "../../store/notices";
import { usePreferences } from "../../store/preferences";
import { useScenes } from "../../store/scenes";
import { useView } from "../../store/view";
import type { Overlay } from "../canvas/overlays/overlay";
import { useShownOverlays } from "../canvas/overlays/shown";
import { useWeight } from "../canvas/Painted";
import { closeDialog, Dialog } from "../controls/Dialog";
import { Check, Row, Select } from "../controls/fields";
import { download } from "../keeping/download";
import type { Plot } from "../plots/plot";
import { allOf } from "../registry";
import { PALETTES, type Palette } from "../theme";
import { useUnit } from "../units";
import "./export.css";
import { paintPanes, pngOf, svgOf, type Ink, type Picture } from "./picture";
import { canvasPicture, plotPicture, type LegendEntry } from "./subjects";

const CANVAS = "canvas";
/** The canvas's own paper is off-white, which would show as a grey box on a page. */
const ON_WHITE: Palette = { ...PALETTES.light, paper: "#ffffff" };

/** Makes the picture when it is asked for; or the words to show for want of one. */
type Source = (() => Picture) | string;

/** Each overlay's remark is a hook, so the overlays must be the same for as long as the caller is mounted. */
function useCanvasSource(overlays: readonly Overlay[], name: string, weight: number): Source {
  const { stretch } = useView();
  const scale = `Lengths in ${useUnit()}${stretch > 1 ? `, y stretched ×${stretch}` : ""}`;
  const entries = overlays.flatMap((overlay): LegendEntry[] => {
    const { label, colour, look, level } = overlay;
    const remark = overlay.useRemark?.();
    return level === "background" ? [] : [{ label: remark ? `${label} ${remark}` : label, swatch: { colour, look } }];
  });
  return () => canvasPicture(name, overlays, [...entries, { label: scale }], weight);
}

interface SheetProps {
  readonly name: string;
  readonly ink: Ink;
}

function CanvasSheet({ overlays, name, ink }: SheetProps & { overlays: readonly Overlay[] }): ReactNode {
  // A scene that comes late changes the canvas, and so the preview.
  useScenes();
  return <Sheet source={useCanvasSource(overlays, name, ink.weight)} ink={ink} />;
}

function PlotSheet({ plot, name, ink }: SheetProps & { plot: Plot }): ReactNode {
  const spec = plot.useSpec() ?? "Working…";
  const title = `${name} ${plot.label.toLowerCase()}`;
  return <Sheet source={typeof spec === "string" ? spec : () => plotPicture(title, spec, ink.weight)} ink={ink} />;
}

/** The picture as it will be saved, and the buttons that save it. */
function Sheet({ source, ink }: { source: Source; ink: Ink }): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (typeof source === "string") return;
    const canvas = frame.current!.appendChild(paintPanes(source(), ink, true));
    return () => canvas.remove();
  }, [source, ink]);
  const save = async (ending: string, write: typeof svgOf | typeof pngOf): Promise<void> => {
    if (typeof source === "string") return;
    try {
      const picture = source();
      download(picture.title, ending, await write(picture, ink));
      closeDialog();
    } catch (error) {
      notify("error", messageOf(error));
    }
  };
  const isMissing = typeof source === "string";
  return (
    <>
      <div ref={frame} className="export-picture" role="img" aria-label={isMissing ? source : "Preview of the picture"}>
        {isMissing && <p className="empty">{source}</p>}
      </div>
      <div className="dialog-actions export-picture-actions">
        <button className="button" onClick={closeDialog}>
          Close
        </button>
        <button className="button" disabled={isMissing} onClick={() => void save(".svg", svgOf)}>
          Save .svg
        </button>
        <button className="button primary" disabled={isMissing} onClick={() => void save(".png", pngOf)}>
          Save .png
        </button>
      </div>
    </>
  );
}

export default function PictureDialog({ subject }: { subject: "canvas" | "plot" }): ReactNode {
  const name = useEditor(({ drawing }) => drawing.name);
  const overlays = useShownOverlays();
  const plots = allOf("plots").filter((plot) => plot.useApplies?.() ?? true);
  const shown = plots.find(({ id }) => id === usePreferences.getState().plot) ?? plots[0];
  const [chosen, setChosen] = useState(subject === "plot" ? shown.id : CANVAS);
  const [isDark, setDark] = useState(false);
  const ink = { palette: isDark ? PALETTES.dark : ON_WHITE, weight: useWeight() };
  const plot = plots.find(({ id }) => id === chosen);
  const options = plots.map(({ id, label }) => [id, `Plot: ${label}`] as const);
  return (
    <Dialog title="Export a picture" isWide>
      <div className="export-options">
        <Row label="Picture of">
          <Select value={chosen} options={[[CANVAS, "The canvas, as you see it"], ...options]} onChange={setChosen} />
        </Row>
        <Check checked={isDark} onChange={setDark}>
          Dark background
        </Check>
      </div>
      {plot ? (
        <PlotSheet key={plot.id} {...{ plot, name, ink }} />
      ) : (
        <CanvasSheet key={overlays.map(({ id }) => id).join()} {...{ overlays, name, ink }} />
      )}
    </Dialog>
  );
}
