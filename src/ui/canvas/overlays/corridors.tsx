import type { ReactNode } from "react";
import { inFigures } from "../../../kernel/wording";
import { usePreferences } from "../../../store/preferences";
import { usePart, usePartFact } from "../../../store/scenes";
import { useView } from "../../../store/view";
import { roundDown } from "../../../store/viewport";
import { Row, Select } from "../../controls/fields";
import { addBand } from "./band";
import type { Overlay } from "./overlay";

type BandName = "outerBand" | "innerBand";

/** In pixels: the chosen magnification makes a usual passage about this wide, unless the wide ones would pass the limit. */
const USUAL_WIDTH = { outerBand: 24, innerBand: 14 };
const WIDEST = { outerBand: 40, innerBand: 30 };
const MAGNIFICATIONS = [1, 2, 5, 10, 20, 50, 100, 1000, 10_000];

function useMagnification(name: BandName): number {
  const chosen = usePreferences((preferences) => preferences.magnification);
  const scale = useView((view) => view.scale * view.stretch);
  return usePartFact(name, (band) => {
    if (chosen || !band?.widths.length) return chosen ?? 1;
    const sorted = band.widths.toSorted();
    const [usual, wide] = [0.5, 0.98].map((share) => sorted[Math.floor(share * sorted.length)] * scale);
    // A corridor of no width, as round a circle, is only rounding error.
    return wide < 1e-6 ? 1 : Math.max(1, roundDown(Math.min(USUAL_WIDTH[name] / usual, WIDEST[name] / wide)));
  });
}

function MagnificationSetting(): ReactNode {
  const chosen = usePreferences((preferences) => preferences.magnification);
  return (
    <Row
      label="Magnify"
      help="Corridors are far thinner than a line, so they are widened across the curve by this factor."
    >
      <Select
        value={String(chosen ?? "")}
        options={[["", "To be seen"], ...MAGNIFICATIONS.map((factor) => [String(factor), `×${factor}`] as const)]}
        onChange={(value) => usePreferences.setState({ magnification: Number(value) || null })}
      />
    </Row>
  );
}

const corridor = (name: BandName, rest: Pick<Overlay, "id" | "label" | "help" | "colour" | "Settings">): Overlay => ({
  ...rest,
  look: "area",
  level: "area",
  isOnAtFirst: true,
  useRemark() {
    const magnification = useMagnification(name);
    return usePartFact(name, (band) => band?.widths.length === 0) ? "none here" : `×${inFigures(magnification)} across`;
  },
  usePaint() {
    const band = usePart(name).data;
    const magnification = useMagnification(name);
    if (!band) return null;
    return (pen) => {
      addBand(pen.begin(), band, magnification);
      pen.fill(rest.colour, name === "outerBand" ? 0.28 : 0.4);
      if (band.widths.length < 100) pen.stroke(rest.colour, { width: 0.75 });
    };
  },
});

export const outerCorridor: Overlay = corridor("outerBand", {
  id: "outer",
  label: "Outer corridor",
  help: "The lens between neighbouring adjacent circles. It holds every curve through the points that has no extremum of curvature nearby, so there is none on an end span or beside an extremum.",
  colour: "outer",
});

export const innerCorridor: Overlay = corridor("innerBand", {
  id: "inner",
  label: "Inner corridor",
  help: "The room left to a curve with these normals and no further singular point. Its width bounds the error of interpolation.",
  colour: "inner",
  Settings: MagnificationSetting,
});
