import { useState, type FormEvent, type ReactNode } from "react";
import { pointsOf, type Sketch } from "../../document/drawing";
import { parseTyped } from "../../formats/number";
import { roughPolygon, scatterOf } from "../../kernel/fairing/simplify/rough";
import { extentOf, suggestedTolerance } from "../../kernel/fairing/suggest";
import { counted, namePoints } from "../../kernel/wording";
import { activeSketch } from "../../store/editor";
import { usePart } from "../../store/scenes";
import { roundDown } from "../../store/viewport";
import type { Source } from "../../worker/jobs/simplify";
import { closeDialog, Dialog } from "../controls/Dialog";
import { Row, Select } from "../controls/fields";
import { useUnit } from "../units";
import { simplify } from "./replace";

/** Unless the points are coarser, the tolerance offered is about this share of their extent: a good blade's accuracy. */
const USUAL_SHARE = 1.5e-4;

function offeredTolerance(sketch: Sketch, source: Source): number {
  const points = source === "points" ? pointsOf(sketch) : sketch.reference;
  const extent = extentOf(points);
  if (!extent) return 0;
  const scatter = Number(scatterOf(points, roughPolygon(points, sketch.closed)).toPrecision(1));
  return Math.max(sketch.tolerance, roundDown(USUAL_SHARE * extent), suggestedTolerance(points), scatter);
}

export default function SimplifyDialog(): ReactNode {
  const [sketch] = useState(activeSketch);
  const { knots, reference } = sketch;
  const [source, setSource] = useState<Source>(reference.length > knots.length ? "reference" : "points");
  const [text, setText] = useState(() => String(offeredTolerance(sketch, source)));
  const outliers = usePart(source === "points" ? "outliers" : null).data?.filter(({ remedy }) => "to" in remedy) ?? [];
  const unit = useUnit();
  const tolerance = parseTyped(text);
  const names = { points: counted(knots.length, "point"), reference: counted(reference.length, "reference point") };

  function submit(event: FormEvent): void {
    event.preventDefault();
    closeDialog();
    void simplify(source, tolerance);
  }

  const actions = (
    <>
      <button className="button" onClick={closeDialog}>
        Cancel
      </button>
      <button className="button primary" form="simplify" disabled={!(tolerance > 0)}>
        Simplify
      </button>
    </>
  );
  return (
    <Dialog title={`Simplify "${sketch.name}"`} actions={actions}>
      <form id="simplify" className="stack" onSubmit={submit}>
        <p>
          Finds a few points that you can drag, whose curve passes within the tolerance of all {names[source]}. Corners,
          locks and pins stay, and the originals are kept as reference points.
        </p>
        {knots.length > 3 && reference.length > 3 && (
          <Row label="From">
            <Select<Source>
              value={source}
              options={[
                ["points", `The curve's ${names.points}`],
                ["reference", `Its ${names.reference}, in order`],
              ]}
              onChange={setSource}
            />
          </Row>
        )}
        <Row label="Tolerance" unit={unit}>
          <input
            type="text"
            className="number"
            aria-label="Tolerance for simplifying"
            aria-invalid={!(tolerance > 0)}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </Row>
        <p className={tolerance > 0 ? "remark" : "error"} role="status">
          {tolerance > 0
            ? "A larger tolerance gives fewer points and fewer singular points."
            : "The tolerance must be a number above 0."}
        </p>
        {outliers.length > 0 && (
          <p className="warning">
            The curve will also follow the {outliers.length > 1 ? "outliers" : "outlier"} at{" "}
            {namePoints(outliers.map(({ index }) => index))}. The Fairing tab can mend that first.
          </p>
        )}
      </form>
    </Dialog>
  );
}
