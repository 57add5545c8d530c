import { fileURLToPath } from "node:url";
import { describe, expect, it } from "vitest";
import { fit } from "../../src/kernel/fit";
import { greatestDistance } from "./support";

const shared = (path: string) => fileURLToPath(new URL(`../../../shared/${path}`, import.meta.url));
const { airfoils, oval, scatter, witness } = await import(shared("tools/cases.mjs"));
const { judge } = await import(shared("tools/judge.mjs"));

const seeded = (make) => Array.from({ length: 10 }, (_, i) => make(i + 1));
const profiles = airfoils(shared("data/airfoils")).filter((_, i) => i % 22 === 0);

describe.each([
  ["gentle spirals", seeded(witness), {}],
  ["steep spirals", seeded((seed) => witness(seed, { steep: true })), {}],
  ["ovals", seeded(oval), { closed: true }],
  ["wild scatters", seeded((seed) => scatter(seed, 3)), {}],
  ["airfoils", profiles, {}],
  ["faired airfoils", profiles, { tolerance: 1e-4 }],
])("on %s", (_, cases, options) => {
  it.each(["evolute", "arcs", "bezier"] as const)("%s is sound, and adds no singular point", (method) => {
    for (const { name, points } of cases) {
      const fair = fit(points, options);
      const accuracy = 1e-5 * fair.length;
      const curve = fit(points, { ...options, method, accuracy });
      const { fault, extrema, inflections } = judge(curve, points, options);
      if (method === "arcs") expect(fault ?? "the curvature jumps", name).toBe("the curvature jumps");
      else expect(fault, name).toBeUndefined();
      expect(extrema, name).toBeLessThanOrEqual(fair.extrema.length);
      expect(inflections, name).toBeLessThanOrEqual(fair.inflections.length);
      if (method !== "evolute") expect(greatestDistance(curve, fair, 3), name).toBeLessThanOrEqual(accuracy);
    }
  });
});
