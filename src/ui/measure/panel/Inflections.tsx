import type { ReactNode } from "react";
import { formatNumber } from "../../../formats/number";
import { distance } from "../../../geometry/vector";
import { counted } from "../../../kernel/wording";
import { goTo } from "../../../store/view";
import type { CurveInflections } from "../../../worker/parts/measure/inflections";
import { decimalsFor, fixed } from "../../controls/decimals";
import { NumberField, Row, Select } from "../../controls/fields";
import { PickTable, type PickRow } from "../../controls/PickTable";
import { useUnit } from "../../units";
import { useCurveInflections, usePointInflections } from "../inflections";
import { useMeasuring, type Searched } from "../state";
import { isPositive, nameSpan, Stepper, Waiting, Warnings, zoomTo } from "./parts";

const SEARCHED: readonly (readonly [Searched, string])[] = [
  ["curve", "The curve"],
  ["points", "The points alone"],
  ["polynomial", "The point polynomial"],
];
const MOST_PER_SPAN = 64;
/** A sentence names at most this many links. */
const MOST_NAMED = 8;

function OfPoints(): ReactNode {
  const { data, error } = usePointInflections();
  const unit = useUnit();
  if (!data) return <Waiting error={error} />;
  const { points, determinants, links } = data;
  const ends = new Set(links.flatMap(({ from, to }) => [from, to]));
  const named = links.slice(0, MOST_NAMED).map(({ from, to }) => `${from + 1}–${to + 1}`);
  const row = (index: number): PickRow => {
    const value = determinants[index];
    const turn = value > 0 ? "left" : value < 0 ? "right" : value === 0 ? "straight on" : "–";
    const cells = [formatNumber(value, 5), turn];
    const isChosen = ends.has(index);
    return { cells: [`${index + 1}`, ...cells], isChosen, pick: () => goTo(points[index]) };
  };
  return (
    <>
      <p role="status">
        {links.length
          ? `${counted(links.length, "inflection")}, on ${links.length > 1 ? "links" : "link"} ${named.join(", ")}${links.length > MOST_NAMED ? " and more" : ""}.`
          : "No inflection: the determinants never change sign."}
      </p>
      <PickTable
        label="Determinants"
        columns={["Point", `Determinant (${unit}²)`, "Turns"]}
        count={points.length}
        rowAt={row}
      />
    </>
  );
}

/** What the search could not do. */
function shortfallsOf({ found, expected, epsilon }: CurveInflections, unit: string): string[] {
  const rough = found.filter(({ within }) => within > epsilon);
  const worst = rough.reduce((a, b) => (b.within > a.within ? b : a), rough[0]);
  return [
    worst &&
      `ε = ${formatNumber(epsilon)} ${unit} is too fine for ${counted(rough.length, "inflection")}: the curve is so nearly straight there that rounding hides the determinants' sign. ` +
        `The one on span ${nameSpan(worst.after)} is known to ${formatNumber(worst.within, 2)} ${unit}.`,
    found.length < expected &&
      `The curvature changes sign ${counted(expected, "time")}. The rest lie too close to each other or to an end: try more samples.`,
  ].filter((message) => typeof message === "string");
}

function Found({ data }: { data: CurveInflections }): ReactNode {
  const { found, rounds, epsilon, notes } = data;
  const unit = useUnit();
  const chosen = useMeasuring((state) => Math.min(state.chosen, found.length - 1));
  const round = useMeasuring((state) => Math.min(state.round, rounds.length - 1));
  const row = (index: number): PickRow => {
    const { point, within, after } = found[index];
    const decimals = decimalsFor(Math.max(within, epsilon / 10));
    const cells = [...point.map((value) => fixed(value, decimals)), formatNumber(within, 2)];
    const pick = (): void => {
      useMeasuring.setState({ chosen: index, round: 0 });
      goTo(point);
    };
    return { cells: [nameSpan(after), ...cells], isChosen: index === chosen, pick };
  };
  const show = (number: number): void => {
    useMeasuring.setState({ round: number - 1 });
    zoomTo(rounds[number - 1].points);
  };
  const shown = rounds[round];
  const link = shown && distance(shown.points[shown.links[0].from], shown.points[shown.links[0].to]);
  const isLast = round === rounds.length - 1;
  return (
    <>
      <p role="status">
        {found.length
          ? `${counted(found.length, "inflection")} found.`
          : "No inflection found: the determinants never change sign."}
      </p>
      <Warnings notes={[...shortfallsOf(data, unit).map((message) => ({ message, points: [] })), ...notes]} />
      {shown && (
        <>
          <Stepper noun="Round" value={round + 1} first={1} last={rounds.length} onChange={show} />
          <p className="remark">
            The sign changes on a link of {formatNumber(link, 3)} {unit}.{" "}
            {!isLast
              ? "The next round samples it and its two neighbours more finely."
              : found[chosen].hasSlid
                ? "On shorter links rounding hides the sign, so a wider triple is slid along the curve for the last digits."
                : "The search stops here."}
          </p>
          <PickTable
            label="Inflections found"
            columns={["Span", `x (${unit})`, `y (${unit})`, `Within (${unit})`]}
            count={found.length}
            rowAt={row}
          />
        </>
      )}
    </>
  );
}

function OfCurve(): ReactNode {
  const { data, error } = useCurveInflections();
  const { epsilon = data?.epsilon, perSpan } = useMeasuring();
  return (
    <>
      <Row
        label="Accuracy ε"
        unit={useUnit()}
        help="How far along the curve a found inflection may be from the true one. Leave it empty for a ten-thousandth of the length."
      >
        <NumberField
          label="Accuracy ε"
          value={epsilon}
          check={isPositive}
          onCommit={(value) => useMeasuring.setState({ epsilon: value })}
          onClear={() => useMeasuring.setState({ epsilon: undefined })}
        />
      </Row>
      <Row label="First samples" unit="a span" help="Two inflections between the same samples cancel, and are missed.">
        <NumberField
          label="First samples"
          value={perSpan}
          check={(value) =>
            !(Number.isInteger(value) && value >= 1 && value <= MOST_PER_SPAN) &&
            `must be a whole number from 1 to ${MOST_PER_SPAN}`
          }
          onCommit={(value) => useMeasuring.setState({ perSpan: value })}
        />
      </Row>
      {data ? <Found data={data} /> : <Waiting error={error} />}
    </>
  );
}

export function Inflections(): ReactNode {
  const searched = useMeasuring((state) => state.searched);
  return (
    <div className="measure">
      <Row
        label="Search in"
        help="The determinant of three points in a row is positive where they turn left. An inflection is on the link where its sign changes."
      >
        <Select
          value={searched}
          options={SEARCHED}
          onChange={(value) => useMeasuring.setState({ searched: value, chosen: 0, round: 0 })}
        />
      </Row>
      {searched === "points" ? <OfPoints /> : <OfCurve />}
    </div>
  );
}
