import { describe, expect, it } from "vitest";
import { INFLECTION_SERIES, TEN_POINTS } from "../../src/document/examples";
import { positionOf } from "../../src/geometry/curve";
import { integrate } from "../../src/geometry/quadrature";
import { cross, distance, heading, lerp, subtract, type Point } from "../../src/geometry/vector";
import { bezierChain, type BezierChain } from "../../src/kernel/contours/bezier-chain";
import { isBorrowed } from "../../src/kernel/contours/cover";
import { cornersOf, parabolaIn } from "../../src/kernel/contours/parabola";
import { fit } from "../../src/kernel/fit";
import { ellipse } from "../support/series";
import { countsOf, expectSound } from "../support/sound";
import { greatestDistance, isRising, messagesOf, seriesOf } from "./support";

describe("the paper's parabola", () => {
  const [a, b, c] = [-147, -136, -117].map((x, i): Point => [x, [17, 20, 8][i]]);
  const arc = parabolaIn({
    start: a,
    angle: heading(a, b),
    legs: [distance(a, b), distance(b, c)],
    turn: heading(b, c) - heading(a, b),
  });
  const lengthTo = (u) =>
    integrate((t) => 2 * distance(lerp(a, b, t), lerp(b, c, t)), 0, u / 2) +
    integrate((t) => 2 * distance(lerp(a, b, t), lerp(b, c, t)), u / 2, u);
  const radiusAt = (u) => -1 / arc.at(lengthTo(u)).curvature;
  const meanSigma = (from, to) => (radiusAt(to) - radiusAt(from)) / (lengthTo(to) - lengthTo(from));

  it("has its radii and its length", () => {
    expect([0, 0.2, 1].map((u) => radiusAt(u).toPrecision(9))).toEqual(["15.6849529", "21.1680000", "120.089561"]);
    expect(Math.abs(arc.length - 32.1431733)).toBeLessThan(1e-7);
    expect(distance(positionOf(arc.at(arc.length)), c)).toBeLessThan(1e-12);
  });

  it("has its rates of change of radius", () => {
    [1.14897599, 2.06958362, 2.98784843, 3.90493795, 4.82159999].forEach((sigma, k) =>
      expect(meanSigma(k / 5, (k + 1) / 5)).toBeCloseTo(sigma, 7),
    );
    expect(meanSigma(0, 0.01).toFixed(7)).toBe("0.7054892");
    expect(arc.sigma[0]).toBeCloseTo(meanSigma(0, 1e-6), 4);
  });
});

const parabolasOf = ({ stretches }: BezierChain) =>
  stretches.flatMap((stretch) => (isBorrowed(stretch) ? [] : stretch.pieces));

/** From the curve alone: σ = dR/ds = −(dκ/ds)/(κ|κ|). */
function greatestJump({ curve }: BezierChain) {
  const sigma = ({ rate, curvature }) => -rate / (curvature * Math.abs(curvature));
  const joints = Array.from(curve.breaks).slice(1, curve.closed ? undefined : -1);
  return Math.max(...joints.map((s) => Math.abs(sigma(curve.at(s % curve.length)) - sigma(curve.at(s, -1)))));
}

describe("the Bézier chain", () => {
  const series = seriesOf(TEN_POINTS);

  it("is all spirals on the ten points, at least four to a span, that agree on R", () => {
    const chain = bezierChain(series, {});
    expect(chain.curve.notes).toEqual([]);
    expect(countsOf(chain.curve)).toEqual([0, 0]);
    expect(chain.stretches.every(({ pieces }) => pieces.length >= 4)).toBe(true);
    let radius;
    for (const { triangle, sigma } of parabolasOf(chain)) {
      const [a, b, c] = cornersOf(triangle);
      const area = Math.abs(cross(subtract(b, a), subtract(c, b))) / 2;
      if (radius) expect(distance(a, b) ** 3 / area / radius).toBeCloseTo(1, 7);
      radius = distance(b, c) ** 3 / area;
      expect(Math.min(...sigma)).toBeGreaterThanOrEqual(0);
    }
  });

  it.each([0.262, 0.001, 1e-5])("is within %f mm of the fair curve", (accuracy) =>
    expect(greatestDistance(bezierChain(series, { accuracy }).curve, fit(TEN_POINTS), 6)).toBeLessThanOrEqual(accuracy),
  );

  it.each([
    ["the ten points", TEN_POINTS, false],
    ["an ellipse", ellipse(3, 2, 16), true],
  ])("lowers the greatest jump of σ with each round on %s, to below ε", (_, points, closed) => {
    const chain = bezierChain(seriesOf(points, { closed }), { jump: 0.04 });
    expect(chain.rounds.length).toBeGreaterThan(3);
    expect(isRising(chain.rounds.map((round) => -round.greatestJump))).toBe(true);
    expect(greatestJump(chain)).toBeLessThanOrEqual(0.04);
    expect(chain.rounds.at(-1).greatestJump).toBeCloseTo(greatestJump(chain), 9);
    expectSound(chain.curve, points, { continuity: 2 });
    expect(countsOf(chain.curve)).toEqual([0, closed ? 4 : 0]);
  });

  it.each([0, 1, 2])("reaches ε beside the inflections of series %i, where σ has no bound", (k) => {
    const chain = bezierChain(seriesOf(INFLECTION_SERIES[k]), { jump: 1 });
    expect(isRising(chain.rounds.map((round) => -round.greatestJump))).toBe(true);
    expect(chain.rounds.at(-1).greatestJump).toBeLessThanOrEqual(1);
    expect(chain.rounds.at(-1).arcs).toBe(parabolasOf(chain).length);
    expect(countsOf(chain.curve)).toEqual(countsOf(fit(INFLECTION_SERIES[k])));
    expectSound(chain.curve, INFLECTION_SERIES[k], { continuity: 2 });
  });

  it("takes ε from the options of fit, and refuses one that is not above 0", () => {
    const arcsFor = (jump) => fit(TEN_POINTS, { method: "bezier", jump }).breaks.length;
    expect(arcsFor(0.1)).toBeGreaterThan(2 * arcsFor(undefined));
    expect(() => arcsFor(0)).toThrow("The jump must be a finite number above 0, not 0.");
  });

  it("says where ε is out of reach", () =>
    expect(messagesOf(bezierChain(series, { jump: 1e-9 }).curve)).toMatch(/above ε = 1e-9 after points 1–9.*too fine/));

  it("says what happens where σ is 0 or infinite", () => {
    expect(messagesOf(fit(ellipse(1, 1, 5), { method: "bezier" }))).toMatch(/stands in after points 1–4: σ is 0/);
    expect(messagesOf(fit(INFLECTION_SERIES[1], { method: "bezier" }))).toMatch(/after point \d: σ is infinite/);
  });
});
