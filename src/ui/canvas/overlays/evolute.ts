import type { Trace } from "../../../geometry/trace";
import { advance } from "../../../geometry/vector";
import { useShape } from "../../../store/scenes";
import type { Pen } from "../pen";
import type { Overlay } from "./overlay";

/** Adds the path of the centres of curvature, broken at corners and where it runs to infinity. */
export const addEvolute = (pen: Pen, { s, x, y, angle, curvature }: Trace): Pen =>
  pen.polyline(s.length, (i) => {
    const isBroken =
      curvature[i] * curvature[i - 1] <= 0 || (s[i] === s[i - 1] && Math.abs(angle[i] - angle[i - 1]) > 1e-6);
    return isBroken ? null : advance([x[i], y[i]], angle[i] + Math.PI / 2, 1 / curvature[i]);
  });

export const evolute: Overlay = {
  id: "evolute",
  label: "Evolute",
  help: "The path of the centre of curvature. It has a cusp at each extremum of curvature, and runs to infinity at an inflection.",
  colour: "evolute",
  look: "line",
  usePaint() {
    const trace = useShape()?.trace;
    return trace ? (pen) => addEvolute(pen, trace).stroke("evolute", { width: trace.s.length > 1200 ? 1 : 1.5 }) : null;
  },
};
