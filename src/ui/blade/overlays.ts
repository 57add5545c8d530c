import { usePart, usePartFact, useShape } from "../../store/scenes";
import type { Overlay } from "../canvas/overlays/overlay";
import { useUnit } from "../units";
import { useConvention, useIsCascade, useIsSection, useViews } from "./state";

const dimensions: Overlay = {
  id: "dimensions",
  label: "Dimensions",
  help: "The section's chord, its camber line, its greatest thickness t and camber f, its edges, and its centroid ⊕.",
  colour: "dimension",
  look: "line",
  isOnAtFirst: true,
  useApplies: useIsSection,
  useRemark() {
    const [section, views, { asked }] = [usePart("section").data, useViews(), useConvention()];
    return section && views ? `t ${views.CONVENTION_NAMES[views.conventionOf(section, asked)]}` : undefined;
  },
  usePaint() {
    const [section, views, { asked }, unit] = [usePart("section").data, useViews(), useConvention(), useUnit()];
    return section && views
      ? (pen) => views.paintSection(pen, section, views.conventionOf(section, asked), unit)
      : null;
  },
};

const cascade: Overlay = {
  id: "cascade",
  label: "Cascade",
  help: "The neighbouring blades, the throat between them, and the blade's angles from the axial direction. Each arrow starts on the axial line, and is positive if it turns towards +y.",
  colour: "compare",
  look: "area",
  level: "area",
  isOnAtFirst: true,
  useApplies: useIsCascade,
  usePaint() {
    const [section, measures, shape] = [usePart("section").data, usePart("cascade").data, useShape()];
    const [views, unit] = [useViews(), useUnit()];
    return section && measures && shape && views
      ? (pen) => views.paintCascade(pen, shape.trace, section, measures, unit)
      : null;
  },
};

const crossings: Overlay = {
  id: "crossings",
  label: "Crossings",
  help: "Where the outline crosses itself or the next blade.",
  colour: "singular",
  look: "dot",
  level: "top",
  isOnAtFirst: true,
  useApplies: () => usePartFact("clashes", (clashes) => Boolean(clashes?.length)),
  usePaint() {
    const clashes = usePart("clashes").data ?? [];
    return (pen) => {
      for (const { point } of clashes)
        pen.marker(point, "dot", 11).fill("singular", 0.15).stroke("singular", { width: 2 });
    };
  },
};

export const BLADE_OVERLAYS: readonly Overlay[] = [dimensions, cascade, crossings];
