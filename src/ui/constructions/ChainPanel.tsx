import type { ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { boundingBox, cross, dot, lerp, subtract, type Point } from "../../geometry/vector";
import type { Round } from "../../kernel/contours/bezier-chain";
import { counted } from "../../kernel/wording";
import { editSketch } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { usePart } from "../../store/scenes";
import { useView } from "../../store/view";
import { fitted } from "../../store/viewport";
import { NumberField, Row } from "../controls/fields";
import { LongTable } from "../controls/LongTable";
import { AccuracyRow } from "./AccuracyRow";
import { useJumpLimit } from "./sigma-plot";

function setLimit(jump?: number): void {
  editSketch("Set ε", (sketch) => ({ ...sketch, jump }));
  if (jump) usePreferences.setState({ plot: "sigma", showsPlots: true });
}

/** Zooms to the triangle that is highest for its chord. Most are too thin to see from afar. */
function zoomTo(numbers: Float64Array): void {
  const corner = (i: number): Point => [numbers[2 * i], numbers[2 * i + 1]];
  let [best, highest] = [0, 0];
  for (let i = 0; i < numbers.length / 2; i += 3) {
    const chord = subtract(corner(i + 2), corner(i));
    const height = Math.abs(cross(subtract(corner(i + 1), corner(i)), chord)) / dot(chord, chord);
    if (height > highest) [best, highest] = [i, height];
  }
  const [start, end] = [corner(best), corner(best + 2)];
  useView.setState((view) => fitted(view, boundingBox([lerp(start, end, -0.1), lerp(start, end, 1.1)])));
}

function Outcome({ last, limit }: { last: Round; limit: number | undefined }): ReactNode {
  if (!last.arcs) return <span>There is no Bézier arc here: a parabola cannot follow a circle or a line.</span>;
  const facts = `${counted(last.arcs, "arc")}, each a spiral. The greatest jump of σ is ${formatNumber(last.greatestJump, 3)}`;
  if (!limit) return <span>{facts}. Set ε to split the arcs until no jump is greater.</span>;
  if (last.greatestJump <= limit) return <span className="good">{facts}, within ε.</span>;
  return (
    <span className="flagged">
      {facts}: ε = {formatNumber(limit)} is too fine to reach. The plot shows where.
    </span>
  );
}

export function ChainPanel(): ReactNode {
  const rounds = usePart("splittingRounds").data ?? [];
  const triangles = usePart("basicTriangles").data;
  const limit = useJumpLimit();
  const row = (index: number): ReactNode => (
    <tr key={index} aria-rowindex={index + 2}>
      <th scope="row">{index || "Start"}</th>
      <td>{rounds[index].arcs.toLocaleString("en")}</td>
      <td>{formatNumber(rounds[index].greatestJump, 3)}</td>
    </tr>
  );
  const last = rounds.at(-1);
  return (
    <>
      <AccuracyRow />
      <Row
        label="Limit ε"
        unit=" "
        help="The greatest jump of σ = dR/ds allowed where two arcs meet. σ is a pure number. Left empty, there is no limit."
      >
        <NumberField
          label="Limit ε on jumps of σ"
          value={limit}
          placeholder="none"
          check={(value) => value <= 0 && "must be above 0"}
          onCommit={setLimit}
          onClear={setLimit}
        />
      </Row>
      <p className="remark" role="status">
        {last && <Outcome last={last} limit={limit} />}
      </p>
      <div className="actions">
        <button type="button" className="button" disabled={!triangles?.length} onClick={() => zoomTo(triangles!)}>
          Zoom to a basic triangle
        </button>
      </div>
      <LongTable
        label="Rounds of splitting"
        columns={["Round", "Arcs", "Greatest jump of σ"]}
        count={rounds.length}
        row={row}
      />
    </>
  );
}
