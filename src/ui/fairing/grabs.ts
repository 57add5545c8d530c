import type { Knot } from "../../document/drawing";
import { formatNumber } from "../../formats/number";
import { advance, dot, heading, subtract, wrapAngle, type Point } from "../../geometry/vector";
import { activeSketch, beginGesture, cancelGesture, endGesture, select, useEditor } from "../../store/editor";
import { usePreferences } from "../../store/preferences";
import { activeShape, partNow } from "../../store/scenes";
import { useView } from "../../store/view";
import type { Shape } from "../../worker/scene";
import { centres } from "../canvas/overlays/centres";
import { handlesOf, normalLength, normals } from "../canvas/overlays/normals";
import type { Overlay } from "../canvas/overlays/overlay";
import { isOn } from "../canvas/overlays/shown";
import type { Paint } from "../canvas/pen";
import { pixelsFrom } from "../canvas/picking";
import { useTool, type Drag, type Grab, type Pointing } from "../canvas/tools/tool";
import { gearOf, type Gear } from "./gear";
import { setPin } from "./pins";

/** Under the pointer a sector is at least this wide, in radians, and a range this long, in pixels. */
const SECTOR_ROOM = 0.7;
const RANGE_ROOM = 70;
/** A centre stops this many pixels short of its point, where the curvature would be infinite. */
const LEAST_RADIUS = 2;
/** A normal can be taken at these shares of its length. */
const GRIPS = [0.6, 0.8, 1];

type Field = "angle" | "curvature";

/** The nearest point whose handle is within reach. A handle is there if its overlay is on, or it is pinned. */
function pick(
  pointing: Pointing,
  overlay: Overlay,
  field: Field,
  gripsOf: (shape: Shape, i: number) => Point[],
): [Shape, number] | null {
  const shape = activeShape();
  const { knots } = activeSketch();
  if (!shape?.length || shape.x.length !== knots.length) return null;
  const shown = isOn(overlay, usePreferences.getState().overlays)
    ? handlesOf(knots, useEditor.getState().selection)
    : [];
  let [best, least] = [-1, pointing.reach];
  for (const i of [...shown, ...[...knots.keys()].filter((i) => knots[i][field] !== undefined && !knots[i].corner)]) {
    const apart = Math.min(...gripsOf(shape, i).map((grip) => pixelsFrom(pointing, grip)));
    if (apart < least) [best, least] = [i, apart];
  }
  return best < 0 ? null : [shape, best];
}

const onNormal = ({ x, y, angle }: Shape, i: number, length: number): Point =>
  advance([x[i], y[i]], angle[i] + Math.PI / 2, length);

/** One gesture that pins the point at `index`. `follow` gives the pin and the gauge for where the pointer is. */
function pinning(index: number, follow: (pointing: Pointing) => [Pick<Knot, Field>, Paint]): Drag {
  select([index]);
  beginGesture("Pin");
  return {
    move(pointing) {
      const [pin, preview] = follow(pointing);
      setPin(index, pin);
      useTool.setState({ preview });
    },
    end: endGesture,
    cancel: cancelGesture,
  };
}

const gaugeName = (name: string, { gain }: Gear): string => (gain > 1.05 ? `${name} ×${formatNumber(gain, 2)}` : name);

export const grabNormal: Grab = (start) => {
  const lengthOf = (shape: Shape, i: number): number => normalLength(useView.getState(), shape.curvature[i]);
  const picked = pick(start, normals, "angle", (shape, i) =>
    GRIPS.map((share) => onNormal(shape, i, share * lengthOf(shape, i))),
  );
  if (!picked) return null;
  return () => {
    const [shape, i] = picked;
    const [origin, angle, length]: [Point, number, number] = [
      [shape.x[i], shape.y[i]],
      shape.angle[i],
      lengthOf(shape, i),
    ];
    const sectors = partNow("sectors");
    const low = wrapAngle((sectors?.low[i] ?? NaN) - angle);
    const high = low + (sectors ? sectors.high[i] - sectors.low[i] : NaN);
    const gear = gearOf(low, high, SECTOR_ROOM, 0);
    const ray = (turn: number, share: number = 1.25): Point =>
      advance(origin, angle + turn + Math.PI / 2, share * length);
    const rim = Array.from({ length: 17 }, (_, k) => ray(gear.pointerAt(low + ((high - low) * k) / 16)));
    return pinning(i, ({ point }) => {
      const turn = wrapAngle(heading(origin, point) - heading(origin, start.point));
      const value = gear.valueAt(turn);
      const gauge: Paint = (pen) => {
        pen
          .polygon([origin, ...rim])
          .fill("normal", 0.14)
          .stroke("normal", { alpha: 0.5 });
        pen.line(origin, ray(turn)).stroke(value < low || value > high ? "singular" : "normal", { dash: [4, 3] });
        pen.label(gaugeName("sector", gear), ray(gear.pointerAt((low + high) / 2), 1.55), "normal");
      };
      return [{ angle: wrapAngle(angle + value) }, Number.isNaN(low) ? () => {} : gauge];
    });
  };
};

export const grabCentre: Grab = (start) => {
  const picked = pick(start, centres, "curvature", (shape, i) => [onNormal(shape, i, 1 / shape.curvature[i])]);
  if (!picked) return null;
  return () => {
    const [shape, i] = picked;
    const [side, radius] = [Math.sign(shape.curvature[i]), 1 / Math.abs(shape.curvature[i])];
    const ranges = partNow("centreRanges");
    const range = partNow("pins")?.ranges.get(i) ?? [ranges?.low[i] ?? NaN, ranges?.high[i] ?? NaN];
    const pixel = 1 / useView.getState().scale;
    // An endless range is drawn to well beyond the canvas.
    const [low, high] = range
      .map((value) => 1 / Math.max(side * value, 1 / (radius + 1e4 * pixel)))
      .sort((a, b) => a - b);
    const gear = gearOf(low, high, RANGE_ROOM * pixel, radius);
    const at = (length: number): Point => onNormal(shape, i, side * length);
    const outwards = advance([0, 0], shape.angle[i] + Math.PI / 2, side);
    const [near, far] = [at(gear.pointerAt(low)), at(gear.pointerAt(high))];
    return pinning(i, ({ point }) => {
      const pulled = radius + dot(outwards, subtract(point, start.point));
      const value = Math.max(gear.valueAt(pulled), Math.min(LEAST_RADIUS * pixel, radius));
      const gauge: Paint = (pen) => {
        pen.line(near, far).stroke("centre", { width: 9, alpha: 0.25 });
        pen.marker(at(pulled), "dot", 5).stroke(value < low || value > high ? "singular" : "centre", { width: 1.5 });
        pen.label(gaugeName("range", gear), near, "centre", { align: "right", offset: [-12, 0] });
      };
      return [{ curvature: side / value }, Number.isNaN(low) ? () => {} : gauge];
    });
  };
};
