import type { Page } from "@playwright/test";
import { airfoilFile, expect, test } from "./editor";
import { middleOf, touchPaths } from "./touch";

const viewOf = (page: Page) => page.evaluate(() => window.Konva.stages[0].findOne(".grid").attrs.view);

test("a curve can be edited and its overlays chosen by keyboard alone", async ({ editor }) => {
  const { page } = editor;
  const [x, y] = await editor.point(2);
  await page.getByRole("menuitem", { name: "File" }).focus();
  const isOnCanvas = () => editor.canvas.evaluate((canvas) => canvas === document.activeElement);
  for (let presses = 0; presses < 30 && !(await isOnCanvas()); presses++) await page.keyboard.press("Tab");
  await expect(editor.canvas).toBeFocused();
  const { centre } = await viewOf(page);
  await page.keyboard.press("ArrowRight");
  await expect.poll(async () => (await viewOf(page)).centre[0]).toBeGreaterThan(centre[0]);
  for (const key of ["]", "]", "Shift+ArrowRight"]) await page.keyboard.press(key);
  await expect(page.getByRole("status", { name: "Selection" })).toContainText("Point 2 of 10");
  const [movedX, movedY] = await editor.point(2);
  expect([movedX > x, movedY]).toEqual([true, y]);

  await page.keyboard.press("Home");
  await expect(page.getByRole("tab", { name: "Overlays" })).toHaveAttribute("aria-selected", "true");
  await page.keyboard.press("2");
  await expect(page.getByRole("button", { name: "Teaching" })).toHaveAttribute("aria-pressed", "true");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Evolute");
  await page.keyboard.press("1");
  await expect(page.getByRole("list", { name: "Legend" }).getByRole("listitem")).toHaveText([/comb/, /Singular/]);

  await page.keyboard.press("?");
  const sheet = page.getByRole("dialog", { name: "Shortcuts" });
  await expect(sheet.locator("dl div", { hasText: "Fit to view" })).toHaveText("Fit to viewF");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("tab", { name: "Overlays" })).toBeFocused();

  await page.getByRole("checkbox", { name: "Evolute" }).hover();
  await expect(page.getByRole("tooltip")).toContainText("path of the centre of curvature");
});

test("a dialog opens with no tooltip over it, and one Escape closes it", async ({ editor }) => {
  const { page } = editor;
  await editor.menu("Export", "Picture of the canvas");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("after a choice from a menu the arrows move the point, and in a list they move the choice", async ({ editor }) => {
  const { page } = editor;
  await editor.menu("Examples", "Ellipse");
  await editor.menu("Edit", "Select next point");
  await expect(editor.canvas).toBeFocused();
  await page.keyboard.press("ArrowRight");
  expect((await editor.point(1))[0]).toBeGreaterThan(100);
  await page.getByRole("button", { name: "Undo" }).click();
  await page.getByLabel("y of point 1", { exact: true }).press("ArrowDown");
  await expect(page.getByLabel("y of point 2", { exact: true })).toBeFocused();

  await editor.tab("Singular");
  const rows = page.getByRole("table", { name: "Singular points" }).locator("tbody tr");
  await rows.first().locator("td").last().click();
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowLeft");
  await expect(rows.nth(1)).toHaveClass(/selected/);
  await expect(page.getByRole("button", { name: "Redo" })).toBeEnabled();
});

test("undoing the opening of a drawing brings the old one back into view", async ({ editor }) => {
  const first = await viewOf(editor.page);
  await editor.menu("Examples", "NACA 2412");
  await editor.menu("Edit", "Undo");
  expect((await viewOf(editor.page)).scale / first.scale).toBeCloseTo(1, 1);
});

test("what is said on opening a file does not cover its section", async ({ editor, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await editor.drop(["naca.dat", airfoilFile(4)]);
  const card = await page.getByRole("group", { name: "What was read" }).boundingBox();
  expect(card.x).toBeGreaterThan((await editor.pixel([1, 0])).x);
  await expect(page.locator(".notice")).toHaveCount(0);
});

test("presenting thickens the lines and plays the osculating circle", async ({ editor }) => {
  const { page } = editor;
  const thin = await editor.ink("curves");
  await editor.menu("View", "Presentation mode");
  expect(await editor.ink("curves")).not.toBe(thin);
  const place = page.getByRole("slider", { name: "Place of the osculating circle" });
  await expect.poll(async () => Number(await place.inputValue())).toBeGreaterThan(2);
  await place.fill("100");
  await editor.settled();
  const circle = await editor.ink("hover");
  expect(circle).not.toBe(0);
  await editor.settled();
  await expect(place).toHaveValue("100");
  await page.getByRole("button", { name: "Play" }).click();
  await expect.poll(() => editor.ink("hover")).not.toBe(circle);
  await page.getByRole("button", { name: "End the presentation" }).click();
  await expect.poll(() => editor.ink("hover")).toBe(0);
});

test("the layout holds from 768 to 2,560 pixels, with every tab within reach", async ({ editor }) => {
  const { page } = editor;
  await editor.menu("Examples", "NACA 2412");
  await expect(page.getByRole("tab", { name: "Section" })).toBeVisible();
  for (const [width, height] of [
    [2560, 1440],
    [1024, 768],
    [768, 1024],
    [768, 700],
  ]) {
    await page.setViewportSize({ width, height });
    await editor.settled();
    const spilling = await page
      .locator("html, .topbar, .workspace, .plots-bar, .sidebar, .settings, .panel, .panels .tabs")
      .evaluateAll((all) => all.filter((one) => one.scrollWidth > one.clientWidth + 1).map((one) => one.className));
    expect(spilling, `${width} by ${height}`).toEqual([]);
    const canvas = await editor.canvas.boundingBox();
    expect(canvas.width * canvas.height).toBeGreaterThan(0.3 * width * height);
  }
  await page.getByRole("button", { name: "All plots" }).click();
  await page.getByRole("menu").getByRole("menuitem").last().click();
  const last = page.getByRole("tablist", { name: "Plots" }).getByRole("tab").last();
  await expect(last).toHaveAttribute("aria-selected", "true");
  await expect(last).toBeInViewport({ ratio: 0.9 });
});

test("an error in one panel leaves the rest of the editor working", async ({ page }) => {
  await page.goto("./");
  await page.evaluate(() => {
    // The table of points is the only panel that watches this element's size.
    const { observe } = ResizeObserver.prototype;
    window.mend = () => (ResizeObserver.prototype.observe = observe);
    ResizeObserver.prototype.observe = function (element) {
      if (element.matches(".long-table")) throw new Error("A fault for the test");
      observe.call(this, element);
    };
  });
  await page.getByRole("tab", { name: "Points" }).click();
  await expect(page.getByRole("alert")).toContainText("The Points panel could not be shown: A fault for the test.");
  await page.getByRole("checkbox", { name: "Closed" }).check();
  await expect(page.getByRole("region", { name: "Verdict" }).getByRole("heading")).toContainText(/[1-9]\d* extrema/);
  await page.evaluate(() => window.mend());
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(page.getByLabel("x of point 10", { exact: true })).toHaveValue("230.38");
});

test.describe("on a tablet", () => {
  test.use({ viewport: { width: 820, height: 1100 }, hasTouch: true, deviceScaleFactor: 2 });

  test("fingers move a point, pan and pinch, on a sharp canvas", async ({ editor }) => {
    const { page } = editor;
    const ratios = await page
      .locator("canvas")
      .evaluateAll((all: HTMLCanvasElement[]) => all.map((canvas) => canvas.width / canvas.clientWidth));
    expect(new Set(ratios)).toEqual(new Set([2]));

    const point = await editor.point(9);
    const start = await viewOf(page);
    const { x, y } = await editor.pixel(point);
    await touchPaths(page, [
      { x: x + 12, y },
      { x: x + 12, y: y - 40 },
    ]);
    await editor.settled();
    const moved = await editor.point(9);
    expect((moved[1] - point[1]) * start.scale).toBeCloseTo(40, 0);

    const middle = await middleOf(editor.canvas);
    const beside = (dx: number) => ({ x: middle.x + dx, y: middle.y + 120 });
    await touchPaths(page, [beside(0), beside(50)]);
    await expect.poll(async () => (start.centre[0] - (await viewOf(page)).centre[0]) * start.scale).toBeCloseTo(50, 0);
    await touchPaths(page, [beside(-40), beside(-80)], [beside(40), beside(80)]);
    await expect.poll(async () => (await viewOf(page)).scale / start.scale).toBeCloseTo(2, 1);
    expect(await editor.point(9)).toEqual(moved);

    await page.getByRole("button", { name: "Undo" }).tap();
    expect(await editor.point(9)).toEqual(point);
  });
});
