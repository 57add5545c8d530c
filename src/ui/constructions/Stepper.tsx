import { ChevronLeft, ChevronRight } from "lucide-react";
import { useEffect, type ReactNode } from "react";
import { formatNumber } from "../../formats/number";
import { distance, wrapAngle } from "../../geometry/vector";
import type { CentreRule } from "../../kernel/evolute/centres";
import { activeSketch, select, useEditor } from "../../store/editor";
import { usePart, useShape } from "../../store/scenes";
import { useView } from "../../store/view";
import { fitted } from "../../store/viewport";
import type { Figure, PointStage, Stages } from "../../worker/parts/constructions/stages";
import { IconButton } from "../controls/buttons";
import { fixed } from "../controls/decimals";
import { Select } from "../controls/fields";
import { useUnit } from "../units";
import { boxAround, paintStep } from "./paint-step";
import { PickTable, type PickRow } from "../controls/PickTable";
import { STEP_NAMES, useShown } from "./state";

/** What a step does, and its table: by point or by span. */
type Step = { readonly text: string; columns(unit: string): string[] } & (
  { ofPoint(stage: PointStage): string[]; isFlagged(stage: PointStage): boolean } | { ofSpan(figure: Figure): number[] }
);

const CENTRE_SOURCES: Record<CentreRule, string> = {
  minimal: "minimal evolutes",
  end: "extrapolation",
  range: "its range",
  fair: "fair curve",
};

function normalFrom({ normal, centre, refused }: PointStage): string {
  if (normal === "thirds") return centre === "end" ? "extrapolation" : "thirds";
  return Number.isNaN(refused) ? "fair curve" : "fair (thirds fail)";
}

const departs = ({ centre }: PointStage): boolean => centre === "range" || centre === "fair";
const growthOf = ({ radii }: Figure): number => Math.abs(radii[1] - radii[0]);

/** The first is the finished curve. */
const STEPS: readonly Step[] = [
  {
    text: "Step through the construction on your own points. Choose a row to go to that point and see its parts named.",
    columns: () => ["Point", "Normal from", "Centre from"],
    ofPoint: (stage) => [normalFrom(stage), CENTRE_SOURCES[stage.centre]],
    isFlagged: (stage) => stage.normal === "fair" || departs(stage),
  },
  {
    text: "Squares are the centres Z of the adjacent circles. Each normal aims to cut the segments between them into thirds, at F and B. A dashed one is the fair curve's, and a dotted one left no spiral.",
    columns: () => ["Point", "Normal (° from +x)", "From"],
    ofPoint(stage) {
      const { angle, curvature } = stage.place;
      const inward = wrapAngle(angle + ((curvature < 0 ? -1 : 1) * Math.PI) / 2);
      return [fixed((inward * 180) / Math.PI, 2), normalFrom(stage)];
    },
    isFlagged: ({ normal }) => normal === "fair",
  },
  {
    text: "Of all the biarcs on a span, one has its two centres closest together. The segment between them is the span's minimal evolute.",
    columns: (unit) => ["Span", `R at start (${unit})`, `R at end (${unit})`],
    ofSpan: ({ minimalRadii }) => [...minimalRadii],
  },
  {
    text: "Each centre of curvature C goes midway between one minimal evolute and the next. Where they leave no room, it is a diamond: chosen in its range, or the fair curve's.",
    columns: (unit) => ["Point", `R (${unit})`, "From"],
    ofPoint: (stage) => [formatNumber(stage.radius), CENTRE_SOURCES[stage.centre]],
    isFlagged: departs,
  },
  {
    text: "Two centres, and the point T where their normals meet, bound the span's evolute. The change of radius ΔR lies between the triangle's base and the sum of its sides.",
    columns: (unit) => ["Span", `Base (${unit})`, `ΔR (${unit})`, `Sides (${unit})`],
    ofSpan(figure) {
      const [first, apex, second] = figure.triangle;
      return [distance(first, second), growthOf(figure), distance(first, apex) + distance(apex, second)];
    },
  },
  {
    text: "In each triangle lies a convex arc of length ΔR that touches both normals at the centres. A string unwound from these arcs draws the curve.",
    columns: (unit) => ["Span", `R at start (${unit})`, `R at end (${unit})`, `Arc (${unit})`],
    ofSpan: (figure) => [...figure.radii, growthOf(figure)],
  },
];

const OPTIONS = ["Finished curve", ...STEP_NAMES.map((name, i) => `Step ${i + 1} of 5: ${name}`)].map(
  (label, step) => [String(step), label] as const,
);
const NO_STAGES: Stages = { points: [], spans: [] };

const show = (step: number): void => useShown.setState({ step: (step + STEPS.length) % STEPS.length });

export function Stepper(): ReactNode {
  const stages = usePart("evoluteStages").data ?? NO_STAGES;
  const shape = useShape();
  const selection = useEditor((state) => state.selection);
  const number = useShown(({ step }) => step);
  const unit = useUnit();
  useEffect(() => {
    useShown.setState({ paint: shape ? (pen) => paintStep(pen, number, stages, shape.trace, selection) : null });
  }, [number, stages, shape, selection]);
  useEffect(() => () => useShown.setState({ step: 0, paint: null }), []);

  const step = STEPS[number];
  const columns = step.columns(unit);
  const rowFor = (index: number, cells: string[], isFlagged: boolean): PickRow => ({
    cells,
    isFlagged,
    isChosen: selection.length === 1 && selection[0] === index,
    pick() {
      select(index < activeSketch().knots.length ? [index] : []);
      useView.setState((view) => fitted(view, boxAround(stages, index)));
    },
  });
  const rowAt = (k: number): PickRow => {
    if ("ofPoint" in step) {
      const stage = stages.points[k];
      return rowFor(stage.index, [String(stage.index + 1), ...step.ofPoint(stage)], step.isFlagged(stage));
    }
    const { after, figure } = stages.spans[k];
    const isPart = stages.spans[k - 1]?.after === after || stages.spans[k + 1]?.after === after;
    const name = `${after + 1}–${((after + 1) % (shape?.stations.length ?? Infinity)) + 1}${isPart ? ", part" : ""}`;
    const cells = figure
      ? step.ofSpan(figure).map((value) => formatNumber(value, 5))
      : columns.slice(1).map((_, column) => (column ? "–" : "fair curve"));
    return rowFor(after, [name, ...cells], !figure);
  };
  return (
    <>
      <div className="row stepper">
        <IconButton icon={ChevronLeft} label="Previous step" onClick={() => show(number - 1)} />
        <Select label="Step" value={String(number)} options={OPTIONS} onChange={(value) => show(Number(value))} />
        <IconButton icon={ChevronRight} label="Next step" onClick={() => show(number + 1)} />
      </div>
      <p className="remark step-text" role="status">
        {step.text}
      </p>
      <PickTable
        label="Figures of this step"
        columns={columns}
        count={("ofPoint" in step ? stages.points : stages.spans).length}
        rowAt={rowAt}
      />
    </>
  );
}
