import type { Locator, Page } from "@playwright/test";

type Place = { x: number; y: number };

const STEPS = 5;

export async function middleOf(element: Locator): Promise<Place> {
  const { x, y, width, height } = await element.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Moves one finger along each path, all at once, with the browser's own touch input. */
export async function touchPaths(page: Page, ...paths: [from: Place, to: Place][]) {
  const session = await page.context().newCDPSession(page);
  const at = (share: number) =>
    paths.map(([from, to], id) => ({ id, x: from.x + share * (to.x - from.x), y: from.y + share * (to.y - from.y) }));
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (let step = 1; step <= STEPS; step++)
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(step / STEPS) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}
