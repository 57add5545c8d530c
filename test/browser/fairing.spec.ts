import { naca4 } from "../../src/blade/naca";
import { airfoilFile, expect, test } from "./editor";

const extremaOf = async (editor) =>
  Number((await editor.verdict.getByRole("heading").innerText()).match(/(\d+) extrem/)[1]);

async function openFile(editor, text: string) {
  await editor.drop(["sample.dat", text]);
  await expect(editor.page.getByLabel("Active curve")).toContainText("sample");
  await editor.settled();
}

test("the slider fairs a rounded airfoil as it moves, in one undo step, and only Apply moves its points", async ({
  editor,
  page,
}) => {
  await openFile(editor, airfoilFile(4, 40));
  const [exact, point, plot] = [await extremaOf(editor), await editor.point(20), await editor.plotPicture()];
  expect(exact).toBeGreaterThan(20);

  const box = await page.getByRole("slider", { name: "Tolerance" }).boundingBox();
  await page.mouse.move(box.x + 8, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.65 * box.width, box.y + box.height / 2, { steps: 4 });
  await expect.poll(() => extremaOf(editor)).toBeLessThan(5);
  await page.mouse.up();
  await expect(page.locator(".chart-legend")).toContainText("Before fairing");
  expect(await editor.plotPicture()).not.toBe(plot);
  expect(await editor.point(20)).toEqual(point);
  expect(await editor.ink("locks")).not.toBe(0);

  await page.keyboard.press("Control+z");
  await expect(page.getByLabel("Tolerance value")).toHaveValue("0");
  await expect.poll(() => extremaOf(editor)).toBe(exact);

  await editor.tab("Fairing");
  const bar = page.getByRole("button", { name: /^Within 0.0001 c: / });
  const promised = (await bar.getAttribute("aria-label")).split(": ")[1];
  await bar.click();
  await expect(editor.verdict.getByRole("heading")).toHaveText(promised);
  await page.getByRole("button", { name: "Apply to points" }).click();
  await expect(page.getByText("The points are now on the faired curve")).toBeVisible();
  await editor.settled();
  await expect(editor.verdict.getByRole("heading")).toHaveText(promised);
  expect(await editor.point(20)).not.toEqual(point);
});

test("a normal is pinned by a drag or by typing, costs extrema outside its sector, and is released", async ({
  editor,
  page,
}) => {
  const point = await editor.point(5);
  const at = await editor.pixel(point);
  await page.mouse.click(at.x, at.y);
  const field = page.getByLabel("Tangent angle at point 5");
  const free = Number(await field.inputValue());
  const [low, high] = (await page.getByText(/^Sector: /).innerText())
    .replaceAll("−", "-")
    .match(/-?[\d.]+/g)
    .map(Number);
  const side = Number(await page.getByLabel("Turn at point 5").inputValue());
  const swing = async (turn: number) => {
    const normal = (Number(await field.inputValue()) * Math.PI) / 180 + (side * Math.PI) / 2;
    await page.mouse.move(at.x + 64 * Math.cos(normal), at.y - 64 * Math.sin(normal));
    await page.mouse.down();
    await page.mouse.move(at.x + 64 * Math.cos(normal + turn), at.y - 64 * Math.sin(normal + turn), { steps: 3 });
    await page.mouse.up();
    await editor.settled();
    return Number(await field.inputValue());
  };

  const inside = await swing(0.06);
  expect(inside).toBeGreaterThan(Math.max(free, low));
  expect(inside).toBeLessThan(high);
  await expect(page.getByText("The pins cost no singular point.")).toBeVisible();
  expect(await editor.ink("pins")).not.toBe(0);

  expect(await swing(0.7)).toBeGreaterThan(high);
  await expect(page.getByText(/^The pins cost .*\d+ extrem/)).toBeVisible();
  expect(await extremaOf(editor)).toBeGreaterThan(0);
  await page.keyboard.press("Control+z");
  await expect(field).toHaveValue(String(inside));

  await page.getByRole("button", { name: "Release the tangent" }).click();
  await expect(field).toHaveValue(String(free));
  await page.getByLabel("Radius at point 5").fill("20");
  await page.keyboard.press("Enter");
  await expect(page.getByText(/^The pins cost .*\d+ extrem/)).toBeVisible();
  await editor.tab("Fairing");
  await expect(page.getByRole("region", { name: "Pins" })).toContainText("R 20 mm");
  await page.getByRole("button", { name: "Release the pin at point 5" }).click();
  await expect.poll(() => extremaOf(editor)).toBe(0);
});

test("a dragged point shows where it is free to go", async ({ editor, page }) => {
  const at = await editor.pixel(await editor.point(5));
  await page.mouse.move(at.x, at.y);
  await page.mouse.down();
  let step = 0;
  await expect.poll(() => page.mouse.move(at.x + 5 + step++, at.y).then(() => editor.ink("drag"))).not.toBe(0);
  await page.mouse.up();
  await expect.poll(() => editor.ink("drag")).toBe(0);
});

test("a mistyped ordinate is pointed out, and one click mends it", async ({ editor, page }) => {
  const lines = airfoilFile(5).split("\n");
  const [x, y] = lines[15].split(/\s+/).map(Number);
  await openFile(editor, lines.with(15, `${x} ${(y + 0.009).toFixed(5)}`).join("\n"));
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("point 15");
  await editor.tab("Fairing");
  await page.getByRole("button", { name: /^Set y to/ }).click();
  await expect(page.getByRole("group", { name: "Outliers" })).toHaveCount(0);
  expect((await editor.point(15))[1]).toBeCloseTo(y, 4);
});

test("Simplify turns 1,200 points into a few, and undo brings them back", async ({ editor, page }) => {
  await openFile(
    editor,
    ["sample", ...naca4(0.02, 0.4, 0.12, 600).map((point) => point.map((v) => v.toFixed(6)).join(" "))].join("\n"),
  );
  await editor.tab("Points");
  const rows = async () => Number(await page.getByRole("table", { name: "Points" }).getAttribute("aria-rowcount")) - 1;
  const before = await rows();
  await editor.menu("Curve", "Simplify");
  await expect(page.getByLabel("Tolerance for simplifying")).toHaveValue("0.0001");
  await page.getByRole("button", { name: "Simplify", exact: true }).click();
  await expect(page.getByText(/points draw a curve within 0.0001 c of all 1,201 originals/)).toBeVisible({
    timeout: 60_000,
  });
  await editor.settled();
  expect(await rows()).toBeLessThan(30);
  expect(await extremaOf(editor)).toBeLessThan(4);
  await page.keyboard.press("Control+z");
  await expect.poll(rows).toBe(before);
});
