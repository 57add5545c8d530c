import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";
import { pointsOf, sketchFrom } from "../../src/document/drawing";
import { moveKnots } from "../../src/document/edits";
import { TEN_POINTS } from "../../src/document/examples";
import { fit } from "../../src/kernel/fit";
import { createSceneMaker } from "../../src/worker/scene";
import { HANG_PATIENCE, READOUT_PERIOD, Scheduler, STALE_PATIENCE } from "../../src/worker/scheduler";
import { ellipse } from "../support/series";

/** A scheduler whose workers behave, one after another, as `moods` say. Later ones work. */
function rig(...moods: ("fails" | "hangs" | "crawls")[]) {
  const state = {
    sketch: sketchFrom({ points: TEN_POINTS }, "1"),
    scene: undefined,
    requests: 0,
    workers: 0,
    dragging: false,
    needs: [],
    failures: 0,
  };
  const scheduler = new Scheduler({
    connect() {
      const [mood, answer] = [moods[state.workers++], createSceneMaker()];
      let stop = () => {};
      const call = (request) =>
        new Promise<ReturnType<typeof answer>>((resolve, reject) => {
          state.requests++;
          stop = () => reject(new Error("Stopped."));
          if (mood === "fails" || state.failures-- > 0) reject(new Error("Out of memory."));
          else if (mood !== "hangs") setTimeout(() => resolve(answer(request)), mood ? 1.5 * STALE_PATIENCE : 10);
        });
      return { call, close: () => stop() };
    },
    orders: () => [{ sketch: state.sketch, needs: state.needs, allowsDraft: state.dragging }],
    sceneOf: () => state.scene,
    deliver: (scene) => (state.scene = scene),
  });
  const move = () => {
    state.sketch = moveKnots(state.sketch, [4], [1, 0]);
    scheduler.update();
  };
  return { state, move, scheduler };
}

describe("the scheduler", () => {
  beforeEach(() => vi.useFakeTimers());
  afterEach(() => vi.useRealTimers());

  it("skips the requests that a drag overtakes", async () => {
    const { state, move } = rig();
    for (let step = 0; step < 20; step++) move();
    await vi.advanceTimersByTimeAsync(100);
    expect(state.requests).toBe(2);
    expect(state.scene.shape.data.x[4]).toBeCloseTo(TEN_POINTS[4][0] + 20, 9);
  });

  it.each(["fails", "hangs"] as const)("restarts a worker that %s, and gives it the whole sketch", async (mood) => {
    const { state, move } = rig(mood);
    move();
    await vi.advanceTimersByTimeAsync(HANG_PATIENCE + 2 * STALE_PATIENCE);
    expect(state.workers).toBe(2);
    expect(state.scene.sketch).toBe(state.sketch);
    expect(state.scene.shape.data.stations).toHaveLength(10);
  });

  it("cuts short long work on a sketch that has changed", async () => {
    const { state, move } = rig("hangs");
    move();
    move();
    await vi.advanceTimersByTimeAsync(STALE_PATIENCE + 100);
    expect(state.scene.sketch).toBe(state.sketch);
  });

  it("waits longer for the next worker, so that a slow one still answers during a drag", async () => {
    const { state, move } = rig(...Array(9).fill("crawls"));
    for (let step = 0; step < 30; step++) {
      move();
      await vi.advanceTimersByTimeAsync(STALE_PATIENCE / 10);
    }
    expect(state.scene.shape.data.stations).toHaveLength(10);
    expect(state.workers).toBe(2);
  });

  it("drafts a long curve during a drag, and fits it whole on release", async () => {
    const { state, move, scheduler } = rig();
    let now = 0;
    vi.spyOn(performance, "now").mockImplementation(() => (now += 100));
    state.sketch = sketchFrom({ points: ellipse(300, 200, 100) }, "1");
    for (state.dragging of [false, true, true]) {
      move();
      await vi.advanceTimersByTimeAsync(100);
      expect(state.scene.isDraft).toBe(state.dragging);
    }
    state.dragging = false;
    scheduler.update();
    await vi.advanceTimersByTimeAsync(100);
    expect(state.scene.isDraft).toBe(false);
    expect(state.scene.shape.data.stations).toEqual(fit(pointsOf(state.sketch)).stations);
  });

  it.each(["pause", "release"])("lets a readout trail a drag, and catches up after a %s", async (end) => {
    const { state, move, scheduler } = rig();
    state.needs = [{ key: "figures", name: "adjacentCircles", isReadout: true }];
    state.dragging = true;
    const seen = new Set();
    for (let step = 0; step < 4; step++) {
      move();
      await vi.advanceTimersByTimeAsync(15);
      expect(state.scene.sketch).toBe(state.sketch);
      seen.add(state.scene.parts.figures);
    }
    expect([seen.size, state.scene.carried]).toEqual([1, ["figures"]]);
    state.dragging = end === "pause";
    scheduler.update();
    await vi.advanceTimersByTimeAsync(end === "pause" ? READOUT_PERIOD : 15);
    expect(state.scene.carried).toEqual([]);
    expect(state.scene.parts).toEqual(createSceneMaker()({ changes: state.sketch, needs: state.needs }).parts);
  });

  it("does not pass off a trailing readout as fresh when the worker fails on another part", async () => {
    const { state, move, scheduler } = rig();
    state.needs = [{ key: "figures", name: "adjacentCircles", isReadout: true }];
    state.dragging = true;
    for (let step = 0; step < 2; step++) {
      move();
      await vi.advanceTimersByTimeAsync(15);
    }
    state.failures = 2;
    state.needs = [...state.needs, { key: "other", name: "triangles" }];
    scheduler.update();
    await vi.advanceTimersByTimeAsync(2 * READOUT_PERIOD);
    expect(state.scene.parts.other.error).toMatch(/Out of memory/);
    const { figures } = createSceneMaker()({ changes: state.sketch, needs: state.needs }).parts;
    expect(state.scene.parts.figures).toEqual(figures);
  });

  it("says why after a second failure, and recovers with the next change", async () => {
    const { state, move } = rig("fails", "fails");
    move();
    await vi.advanceTimersByTimeAsync(100);
    expect(state.scene.shape.error).toMatch(/"Curve 1" could not be worked out. Out of memory/);
    move();
    await vi.advanceTimersByTimeAsync(100);
    expect(state.scene.shape.error).toBeUndefined();
  });
});
