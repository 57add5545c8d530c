import { describe, expect, it } from "vitest";
import { generate } from "../../src/blade/generators";
import { meanLineOf } from "../../src/blade/generators/airfoil";
import { USUAL_COMPRESSOR } from "../../src/blade/generators/compressor";
import { USUAL_TURBINE } from "../../src/blade/generators/turbine";
import { measureSection } from "../../src/blade/section";
import { fit } from "../../src/kernel/fit";
import { judge } from "../../src/kernel/measure/singular";
import { cascadeAt, DEGREES, throatByBruteForce } from "../support/sections";
import { forSeeds, random } from "../support/series";

function made(recipe) {
  const { points, closed, pitch } = generate(recipe);
  const curve = fit(points, { closed });
  expect(points.length).toBeLessThan(28);
  expect(judge(curve, points, { closed }).isFewestPossible).toBe(true);
  return { curve, section: measureSection(curve), cascade: pitch && cascadeAt(curve, pitch) };
}

const naca = (digits, isSharp = false) => ({ kind: "airfoil", digits, chord: 1, isSharp });
const turbine = (changes = {}) => ({ kind: "turbine", ...USUAL_TURBINE, ...changes });
const compressor = (changes = {}) => ({ kind: "compressor", ...USUAL_COMPRESSOR, ...changes });

describe("NACA airfoils", () => {
  it("0012 has its thickness and its nose radius, with one extremum", () => {
    const { section, curve } = made(naca("0012"));
    expect(section.maxThickness).toBeCloseTo(0.12, 4);
    expect(section.maxThicknessAt).toBeCloseTo(0.3, 2);
    expect(section.maxCamber).toBe(0);
    expect(section.leadingEdgeRadius).toBeCloseTo(0.0159, 4);
    expect(curve.extrema.length).toBe(1);
  });

  it.each(["2409", "2412", "4415", "NACA 23012", "23112"])("%s has its thickness", (digits) =>
    expect(made(naca(digits)).section.blade.profile.maxThickness).toBeCloseTo(digits.slice(-2) / 100, 3),
  );

  it("is the same at any chord", () => {
    const [unit, large] = [1, 250].map((chord) => generate({ ...naca("4412"), chord }).points);
    expect(large).toEqual(unit.map(([x, y]) => [250 * x, 250 * y]));
  });

  it("closes a sharp trailing edge", () => expect(made(naca("2412", true)).section.trailingEdgeKind).toBe("sharp"));

  it.each(["210", "220", "230", "240", "250", "221", "231", "241", "251", "430"])(
    "the camber line %s has the design lift and the highest place that it names",
    (digits) => {
      const line = meanLineOf(`${digits}12`);
      // Thin-airfoil theory: the design lift is 2∫ y′ cos θ dθ, with x = (1 − cos θ)/2.
      const angles = Array.from({ length: 2000 }, (_, k) => (Math.PI * (k + 0.5)) / 2000);
      const lift = angles.reduce((sum, t) => sum + (line((1 - Math.cos(t)) / 2)[1] * Math.cos(t) * Math.PI) / 1000, 0);
      expect(Math.abs(lift / (0.15 * digits[0]) - 1)).toBeLessThan(0.03);
      expect(line(0.05 * digits[1])[1]).toBeCloseTo(0, 2);
      expect(line(1)[0]).toBeCloseTo(0, 12);
    },
  );
});

function expectBlade(recipe) {
  const { curve, section, cascade } = made(recipe);
  expect(section.chord / recipe.chord).toBeCloseTo(1, 6);
  expect(cascade.inletAngle * DEGREES).toBeCloseTo(recipe.inlet, 1);
  expect(cascade.exitAngle * DEGREES).toBeCloseTo(recipe.exit, 1);
  expect(section.blade.inlet.radius / recipe.leadingRadius).toBeCloseTo(1, 2);
  expect(section.blade.exit.radius / recipe.trailingRadius).toBeCloseTo(1, 2);
  expect(cascade.throat.width / throatByBruteForce(curve, recipe.pitch)).toBeCloseTo(1, 7);
  return { ...section.blade, cascade, extrema: curve.extrema.length };
}

describe("blades measure back to their parameters", () => {
  const between =
    (seed, next = random(seed)) =>
    (low, high) =>
      low + (high - low) * next();

  it("turbine", () => {
    const check = (recipe) => {
      const { inlet, exit, cascade, extrema } = expectBlade(recipe);
      expect(extrema).toBe(4);
      expect(cascade.stagger * DEGREES).toBeCloseTo(recipe.stagger, 1);
      expect(inlet.wedge * DEGREES).toBeCloseTo(recipe.leadingWedge, 1);
      expect(exit.wedge * DEGREES).toBeCloseTo(recipe.trailingWedge, 1);
    };
    check(turbine());
    forSeeds(3, (seed) => {
      const pick = between(seed);
      const sign = Math.sign(pick(-1, 1));
      const [inlet, exit] = [sign * pick(0, 50), -sign * pick(50, 72)];
      const edges = {
        leadingRadius: pick(1, 3.5),
        trailingRadius: pick(0.3, 0.7),
        leadingWedge: pick(20, 50),
        trailingWedge: pick(4, 10),
      };
      check(turbine({ inlet, exit, stagger: inlet + (exit - inlet) * pick(0.55, 0.7), ...edges }));
    });
  });

  it("compressor", () => {
    const check = (recipe) => {
      const { profile } = expectBlade(recipe);
      expect((100 * profile.maxThickness) / recipe.chord).toBeCloseTo(recipe.thickness, 1);
      expect(100 * profile.maxThicknessAt).toBeCloseTo(recipe.thicknessAt, 0);
      expect(100 * profile.maxCamberAt).toBeCloseTo(recipe.camberAt, 0);
    };
    check(compressor());
    forSeeds(3, (seed) => {
      const pick = between(seed);
      const inlet = pick(30, 62);
      check(
        compressor({
          inlet,
          exit: inlet - pick(8, 45),
          camberAt: pick(40, 58),
          thickness: pick(5, 12),
          thicknessAt: pick(32, 55),
        }),
      );
    });
  });

  it("a circular arc has the stagger halfway between its metal angles, and an arc's camber", () => {
    const { cascade, section } = made(compressor({ camberAt: 50 }));
    const { chord, leadingRadius, trailingRadius, inlet, exit } = USUAL_COMPRESSOR;
    const rise = ((chord - leadingRadius - trailingRadius) / 2) * Math.tan((inlet - exit) / 4 / DEGREES);
    expect(cascade.stagger * DEGREES).toBeCloseTo(32, 0);
    expect(Math.abs(section.blade.profile.maxCamber / rise - 1)).toBeLessThan(0.025);
  });
});

it.each([
  [naca("241"), "digits", /four or five digits/],
  [naca("2012"), "digits", /second digit/],
  [naca("2400"), "digits", /last two digits/],
  [naca("23212"), "digits", /third digit/],
  [naca("27012"), "digits", /second digit.*1 to 5/],
  [naca("9140"), "digits", /first digit/],
  [turbine({ chord: NaN }), "chord", /^Chord/],
  [turbine({ stagger: 40 }), "stagger", /^Stagger must be from −45° to 13°/],
  [turbine({ exit: 28 }), "exit", /^Exit metal angle/],
  [turbine({ leadingRadius: 20 }), "leadingRadius", /0.1 to 7.5/],
  [turbine({ trailingRadius: 2.2 }), "trailingRadius", /^Trailing-edge radius/],
  [turbine({ pitch: 6 }), "pitch", /Raise the pitch to/],
  [compressor({ thickness: 2 }), "thickness", /at least 2.7%/],
])("refuses impossible parameters, and names the one to change: %#", (recipe, parameter, message) =>
  expect(() => generate(recipe)).toThrow(
    expect.objectContaining({ parameter, message: expect.stringMatching(message) }),
  ),
);
