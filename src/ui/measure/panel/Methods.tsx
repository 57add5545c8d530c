import { useEffect, type ReactNode } from "react";
import { formatNumber } from "../../../formats/number";
import { intervalOf, lerp } from "../../../geometry/vector";
import type { Excursions } from "../../../kernel/measure/excursions";
import { SINGULAR_NAMES, type Verdict } from "../../../kernel/measure/singular";
import { METHOD_NAMES } from "../../../kernel/options";
import { activeSketch, useEditor } from "../../../store/editor";
import { switchOverlays } from "../../../store/preferences";
import { useShape } from "../../../store/scenes";
import { goTo } from "../../../store/view";
import type { Comparison, Leavings } from "../../../worker/parts/measure/comparison";
import type { Shape } from "../../../worker/scene";
import { Check, Row, Select } from "../../controls/fields";
import { PickTable, type PickRow } from "../../controls/PickTable";
import { Swatch } from "../../controls/Swatch";
import { Tip } from "../../controls/Tip";
import { METHOD_TEXTS } from "../../constructions/methods";
import { useUnit } from "../../units";
import { comparedCurve, useComparison } from "../comparison";
import { useMeasuring, useRival } from "../state";
import { nameSpan, Waiting, Warnings } from "./parts";

interface Side {
  readonly verdict: Verdict;
  readonly length: number;
  readonly leavings: Leavings;
}

const inSpans = ({ outside, spans }: Excursions): string =>
  !spans ? "no corridor" : outside.length ? `${outside.length} of ${spans} spans` : "nowhere";

const FIGURES: readonly { label: string; help?: string; of(side: Side, unit: string): ReactNode }[] = [
  { label: "Inflections", of: ({ verdict }) => verdict.inflections },
  { label: "Extrema", of: ({ verdict }) => verdict.extrema },
  { label: "Length", of: ({ length }, unit) => `${formatNumber(length, 6)} ${unit}` },
  {
    label: "Leaves outer",
    help: "The outer corridor holds every spiral through the points. A curve that leaves it has an extremum that the points do not force.",
    of: ({ leavings }) => inSpans(leavings.outer),
  },
  {
    label: "Leaves inner",
    help: "The inner corridor holds every spiral that also has the fair curve's tangents. A curve with other tangents must leave it.",
    of: ({ leavings }) => inSpans(leavings.inner),
  },
];

function SideBySide({ shape, comparison }: { shape: Shape; comparison: Comparison }): ReactNode {
  const unit = useUnit();
  const sides: Side[] = [{ ...shape, leavings: comparison.ownLeavings }, comparison];
  return (
    <table className="table measure-figures" aria-label="Both curves">
      <thead>
        <tr>
          <td />
          <th scope="col">
            <Swatch colour="curve" look="line" /> This curve
          </th>
          <th scope="col">
            <Swatch colour="compare" look="dashed" /> Compared
          </th>
        </tr>
      </thead>
      <tbody>
        {FIGURES.map(({ label, help, of }) => (
          <tr key={label}>
            <Tip text={help}>
              <th scope="row" tabIndex={help ? 0 : undefined}>
                {label}
              </th>
            </Tip>
            {sides.map((side, i) => (
              <td key={i}>{of(side, unit)}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Results({ shape, comparison }: { shape: Shape; comparison: Comparison }): ReactNode {
  const unit = useUnit();
  const { gap, isSame, notes, leavings, verdict, stations } = comparison;
  const { singular } = verdict;
  const corridor = leavings.outer.outside.length ? "outer" : "inner";
  const { outside } = leavings[corridor];
  const singularRow = (index: number): PickRow => {
    const { kind, s, x, y, curvature, after, forcedBy } = singular[index];
    const radius = kind === "corner" ? "–" : formatNumber(1 / Math.abs(curvature), 3);
    const where = s === stations[after] ? `point ${after + 1}` : `span ${nameSpan(after)}`;
    const cells = [where, radius, kind === "corner" ? "–" : forcedBy.length ? "yes" : "no"];
    return { cells: [SINGULAR_NAMES[kind], ...cells], isChosen: false, pick: () => goTo([x, y]) };
  };
  const outsideRow = (index: number): PickRow => {
    const { span, depth, point } = outside[index];
    return { cells: [nameSpan(span), formatNumber(depth, 3)], isChosen: false, pick: () => goTo(point) };
  };
  return (
    <>
      <Warnings notes={notes} />
      <SideBySide {...{ shape, comparison }} />
      {isSame ? (
        <p>The two curves are the same.</p>
      ) : (
        <p>
          Greatest distance:{" "}
          <button type="button" className="link" onClick={() => goTo(lerp(...gap.ends, 0.5), gap.s)}>
            {formatNumber(gap.distance)} {unit}, on span {nameSpan(intervalOf(shape.stations, gap.s))}
          </button>
        </p>
      )}
      {singular.length > 0 && (
        <section className="measure-list">
          <h3>Singular points of the compared curve</h3>
          <PickTable
            label="Singular points of the compared curve"
            columns={["Kind", "At", `Radius (${unit})`, "Forced"]}
            count={singular.length}
            rowAt={singularRow}
          />
        </section>
      )}
      {outside.length > 0 && (
        <section className="measure-list">
          <h3>Where it leaves the {corridor} corridor</h3>
          <PickTable
            label={`Where it leaves the ${corridor} corridor`}
            columns={["Span", `Outside by (${unit})`]}
            count={outside.length}
            rowAt={outsideRow}
          />
        </section>
      )}
    </>
  );
}

export function Methods(): ReactNode {
  const own = useEditor((state) => activeSketch(state).method);
  const rival = useRival();
  const shape = useShape();
  const { data: comparison, error } = useComparison();
  const keepsRival = useMeasuring((state) => state.keepsRival);
  // Its switch is in another tab, and may have been left off.
  useEffect(() => switchOverlays({ [comparedCurve.id]: true }), []);
  const others = METHOD_NAMES.filter((name) => name !== own).map((name) => [name, METHOD_TEXTS[name].label] as const);
  return (
    <div className="measure">
      <Row label="Compare with">
        <Select
          value={rival ?? "spline"}
          options={others}
          onChange={(value) => useMeasuring.setState({ rival: value })}
        />
      </Row>
      <Check checked={keepsRival} onChange={(value) => useMeasuring.setState({ keepsRival: value })}>
        Keep showing it in other tabs
      </Check>
      {shape && comparison ? <Results {...{ shape, comparison }} /> : <Waiting error={error} />}
    </div>
  );
}
