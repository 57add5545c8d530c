import type { Locator, Page } from "@playwright/test";
import { STAGE } from "../../src/ui/lessons/figure/stage";
import { SOLUTIONS } from "../support/solutions";
import { expect, test } from "./editor";
import { middleOf, touchPaths } from "./touch";

const NAMES = Object.keys(SOLUTIONS);

async function visit(page: Page, name: string) {
  await page.goto(`./#/learn/${name}`);
  await expect(page.locator(".learn canvas").first()).toBeVisible();
}

const handleIn = (scope: Page | Locator, name: string) => scope.getByRole("slider", { name, exact: true });
const verdictIn = (scope: Page | Locator) => scope.getByRole("group", { name: "Task" }).getByRole("status");

/** Where a place on a figure's stage is on the page. */
async function pixelIn(section: Locator, [x, y]: number[]) {
  const board = section.locator(".board");
  await board.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const box = await board.boundingBox();
  const scale = Math.min(box.width / STAGE.width, box.height / STAGE.height);
  return { x: box.x + box.width / 2 + x * scale, y: box.y + box.height / 2 - y * scale };
}

test("the list leads to every lesson, and each task can be solved with the mouse", async ({ editor: { page } }) => {
  await page.getByRole("link", { name: "Learn" }).click();
  const links = page.getByRole("navigation", { name: "Lessons" }).getByRole("link");
  await expect(links).toHaveCount(NAMES.length + 1);
  expect(await links.evaluateAll((all) => all.map((link) => link.getAttribute("href")))).toEqual(
    [...NAMES, "gallery"].map((name) => `#/learn/${name}`),
  );
  await links.first().click();
  for (const [number, name] of NAMES.entries()) {
    await expect(page.getByText(`Lesson ${number + 1} of 9`)).toBeVisible();
    await expect(page.locator(".formula math").first()).toBeAttached();
    for (const [index, moves] of SOLUTIONS[name].entries()) {
      const section = page.locator(".lesson-section").nth(index);
      await expect(verdictIn(section)).toContainText("Not yet.");
      for (const move of moves) {
        if ("slider" in move) {
          await handleIn(section, move.slider).press("End");
          continue;
        }
        const to = await pixelIn(section, move.to);
        const from = await middleOf(handleIn(section, move.handle));
        await page.mouse.move(from.x, from.y);
        await page.mouse.down();
        await page.mouse.move(to.x, to.y, { steps: 2 });
        await page.mouse.up();
      }
      await expect(verdictIn(section), name).toContainText("Solved.");
    }
    await page.locator("a[rel=next]").click();
  }
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByRole("img", { name: "Solved" })).toHaveCount(NAMES.length);
});

test("a figure works by keyboard, starts again, and opens in the editor over the open work", async ({ editor }) => {
  const { page } = editor;
  await editor.drag(await editor.point(5), 20, 0);
  const moved = await editor.point(5);
  await visit(page, "singular-points");
  const point = handleIn(page, "Point 4");
  for (const key of ["Shift+ArrowDown", "Shift+ArrowDown", "ArrowRight"]) await point.press(key);
  await expect(point).toHaveAttribute("aria-valuetext", "x 3.5, y −39 mm");
  await expect(verdictIn(page)).toContainText("Solved.");
  await page.keyboard.press("Delete");

  await page.getByRole("link", { name: "Back to the editor" }).click();
  expect(await editor.point(5)).toEqual(moved);
  await page.goBack();
  await page.getByRole("button", { name: "Open in the editor" }).click();
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  expect(await editor.point(4)).toEqual([3.5, -39]);
  await page.getByRole("button", { name: "Undo" }).click();
  expect(await editor.point(5)).toEqual(moved);

  await page.goBack();
  for (let press = 0; press < 2; press++) await point.press("Shift+ArrowUp");
  await expect(verdictIn(page)).toContainText("Solved earlier.");
  await page.getByRole("button", { name: "Start again" }).click();
  await expect(verdictIn(page)).toContainText("Not yet.");
});

test("the gallery compares seven curves, at any number of points", async ({ editor }) => {
  const { page } = editor;
  await visit(page, "gallery");
  await expect(page.getByRole("group", { name: "Curves" }).getByRole("button")).toHaveCount(7);
  await page.getByRole("button", { name: "Limaçon" }).click();
  await expect(verdictIn(page)).toContainText("Not yet. With 9 points");
  await handleIn(page, "Number of points").fill("30");
  await expect(verdictIn(page)).toContainText("Solved. With 30 points");
  await page.getByRole("button", { name: "Open in the editor" }).click();
  await expect(editor.verdict).toContainText("0 inflections, 2 extrema");
});

test("lessons load only when asked for, and an unknown name gets their list", async ({ editor: { page } }) => {
  const hasLoaded = () =>
    page.evaluate(() => performance.getEntriesByType("resource").some(({ name }) => /\/Learn-/.test(name)));
  expect(await hasLoaded()).toBe(false);
  await visit(page, "splines");
  expect(await hasLoaded()).toBe(true);
  await expect(page.getByText("There is no lesson called “splines”")).toBeVisible();
  await page.getByRole("link", { name: /cubic spline/ }).click();
  await page.reload();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Singular points");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true, deviceScaleFactor: 2 });

  test("nothing is wider than the screen, a finger drags a handle, and the paper scrolls", async ({ page }) => {
    for (const name of ["", "gallery", ...NAMES.toReversed()]) {
      await visit(page, name);
      await page.evaluate(() => document.fonts.ready);
      const tooWide = await page
        .locator("html, .katex-display, .figure")
        .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 2).map((one) => one.textContent));
      expect(tooWide, name).toEqual([]);
    }
    const section = page.locator(".lesson-section");
    const [move] = SOLUTIONS.curvature[0];
    const to = await pixelIn(section, "to" in move && move.to);
    const scrolled = () => page.evaluate(() => scrollY);
    const before = await scrolled();
    await touchPaths(page, [await middleOf(handleIn(page, "Place P")), to]);
    await expect(verdictIn(page)).toContainText("Solved.");
    expect(await scrolled()).toBe(before);
    await touchPaths(page, [await pixelIn(section, [40, 30]), await pixelIn(section, [40, -50])]);
    await expect.poll(scrolled).toBeLessThan(before);
  });
});
