import { useState, type ReactNode } from "react";
import { UNIT_SYMBOLS, type Sketch } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { causeInWords, SINGULAR_NAMES } from "../../kernel/measure/singular";
import { namePoints } from "../../kernel/wording";
import { activeSketch, select } from "../../store/editor";
import { useScene } from "../../store/scenes";
import { goTo } from "../../store/view";
import { isClassical } from "../constructions/methods";
import { decimalsFor, fixed } from "../controls/decimals";
import { PickTable, type PickRow } from "../controls/PickTable";
import { isPinned } from "../fairing/edits";
import { lessonAddress } from "../shell/route";
import { useUnit } from "../units";

/** Positions are given to this share of the curve's length, or finer. */
const POSITION_STEP = 4e-4;

/** Why a curve has a singular point that no circles force. */
function WhyUnforced({ sketch, isFewestPossible }: { sketch: Sketch; isFewestPossible: boolean }): ReactNode {
  if (isFewestPossible) return " But no curve through these points has fewer: it could only move elsewhere.";
  if (isClassical(sketch.method)) return " The method may have made it up: compare the fair curve.";
  if (sketch.knots.some(isPinned)) return " A pin may cost it.";
  return (
    <>
      {" "}
      But no curve without it was found. Circles that are nearly alike can{" "}
      <a href={lessonAddress("corridor")}>leave no room for a spiral</a>.
    </>
  );
}

export function SingularPanel(): ReactNode {
  const scene = useScene();
  const unit = useUnit();
  const [choice, setChoice] = useState<{ sketch: Sketch; index: number }>();
  const shape = scene?.shape.data;
  if (!scene || !shape?.length)
    return <p className="empty">Add two points or more to see a curve's singular points.</p>;
  const { singular, isFewestPossible } = shape.verdict;
  if (!singular.length)
    return <p className="empty">This curve has no corner, no inflection and no extremum of curvature.</p>;

  // After an edit, the same row may be another singular point.
  const chosen = choice?.sketch === scene.sketch ? singular[choice.index] : undefined;
  const decimals = decimalsFor(POSITION_STEP * shape.length);
  const rowAt = (index: number): PickRow => {
    const { kind, x, y, s, curvature, forcedBy } = singular[index];
    const isCorner = kind === "corner";
    const forcing = forcedBy.length ? namePoints(forcedBy).replace(/^\w+ /, "").replace(" and ", ", ") : "none";
    return {
      cells: [
        SINGULAR_NAMES[kind],
        fixed(x, decimals),
        fixed(y, decimals),
        isCorner ? "–" : formatNumber(1 / Math.abs(curvature), 3),
        isCorner ? "–" : forcing,
      ],
      isChosen: singular[index] === chosen,
      isFlagged: !isCorner && !forcedBy.length && !isFewestPossible,
      pick() {
        setChoice({ sketch: scene.sketch, index });
        select([...new Set(forcedBy)].filter((i) => i < activeSketch().knots.length));
        goTo([x, y], s);
      },
    };
  };
  return (
    <>
      <PickTable
        label="Singular points"
        columns={["Kind", "x", "y", "Radius", "Forced by"]}
        count={singular.length}
        rowAt={rowAt}
      />
      <p className="remark" role="status">
        {chosen
          ? causeInWords(chosen)
          : `Lengths are in ${unit === UNIT_SYMBOLS.chord ? "chords" : unit}. A maximum is a tightest place, and a minimum a flattest. Choose one to go there and see the points that force it.`}
        {chosen && chosen.kind !== "corner" && !chosen.forcedBy.length && (
          <WhyUnforced sketch={scene.sketch} isFewestPossible={isFewestPossible} />
        )}
      </p>
    </>
  );
}
