import { readFileSync } from "node:fs";
import DxfParser from "dxf-parser";
import { expect, test } from "./editor";

const dimension = (page, label: string) =>
  page
    .getByRole("row")
    .filter({ has: page.getByRole("rowheader", { name: label, exact: true }) })
    .getByRole("cell")
    .first();
const extremaOf = async (editor) =>
  Number((await editor.verdict.getByRole("heading").innerText()).match(/(\d+) extrem/)[1]);

/** Fills a dialog's fields, presses its button, and waits for the result. */
async function submit(editor, fields: Record<string, string>, button: string) {
  const dialog = editor.page.getByRole("dialog");
  for (const [name, text] of Object.entries(fields))
    await dialog.getByRole("textbox", { name, exact: true }).fill(text);
  await dialog.getByRole("button", { name: button, exact: true }).click();
  await editor.settled();
}

test("the whole job: generate a turbine blade, drag it, watch the throat change, fair it, export a DXF", async ({
  editor,
  page,
}) => {
  await expect(page.getByRole("tab", { name: "Section" })).toHaveCount(0);
  await editor.menu("Blade", "New turbine blade");
  const [dialog, stagger] = [page.getByRole("dialog"), page.getByRole("textbox", { name: "Stagger", exact: true })];
  await expect(dialog).toContainText("4 extrema: the fewest possible");
  await stagger.fill("50");
  await expect(dialog).toContainText("Stagger must be from");
  await expect(stagger).toHaveAttribute("aria-invalid", "true");
  await submit(editor, { Stagger: "-33" }, "Open as a new drawing");
  await expect(dimension(page, "Stagger")).toHaveText("−33.00°");
  await expect(dimension(page, "Chord")).toHaveText("50 mm");
  const [throat, ink] = [await dimension(page, "Throat").innerText(), await editor.ink("cascade")];
  await editor.tab("Passage");
  await editor.settled();
  const plot = await editor.plotPicture();

  const point = await editor.point(5);
  await editor.tab("Section");
  await editor.drag(point, 9, -9);
  await expect
    .poll(async () => parseFloat(await dimension(page, "Throat").innerText()))
    .toBeLessThan(parseFloat(throat) - 0.3);
  expect(await editor.ink("cascade")).not.toBe(ink);
  expect(await editor.plotPicture()).not.toBe(plot);
  expect(await extremaOf(editor)).toBeGreaterThan(4);

  await page.getByLabel("Tolerance value").fill("1");
  await page.keyboard.press("Enter");
  await expect.poll(() => extremaOf(editor)).toBe(4);
  const axialChord = parseFloat(await dimension(page, "Axial chord").innerText());

  await editor.menu("Export", "DXF");
  const download = page.waitForEvent("download");
  await dialog.getByRole("button", { name: /^Save/ }).click();
  const { entities } = new DxfParser().parseSync(readFileSync(await (await download).path(), "utf8"));
  expect(entities.map(({ type }) => type)).toEqual(["SPLINE"]);
  const xs = entities[0].controlPoints.map(({ x }) => x);
  expect((Math.max(...xs) - Math.min(...xs)) / axialChord).toBeCloseTo(1, 1);
});

test("each edit of a section is one undo step, and crossings are warned of", async ({ editor, page }) => {
  await editor.menu("Blade", "New NACA airfoil");
  await submit(editor, { "NACA designation": "0012" }, "Open as a new drawing");
  await expect(dimension(page, "Thickness")).toHaveText("0.12 c");

  await editor.menu("Edit", "Units");
  await page.getByRole("combobox", { name: "Unit", exact: true }).selectOption("mm");
  await submit(editor, { "One chord is": "200" }, "Change unit");
  await expect(dimension(page, "Chord")).toHaveText("200 mm");
  await editor.menu("Blade", "Thickness and camber");
  await submit(editor, { Thickness: "15", Camber: "3" }, "Apply");
  await expect(dimension(page, "Thickness")).toHaveText("30 mm");
  await editor.menu("Curve", "Turn");
  await submit(editor, { Angle: "25" }, "Turn");
  await editor.menu("Blade", "Offset");
  await page.getByRole("combobox", { name: "Side" }).selectOption("-1");
  await submit(editor, { Distance: "7" }, "Add the offset");
  await expect(page.getByText(/exceeds the radius of curvature near point/)).toBeVisible();
  for (let step = 0; step < 4; step++) await page.getByRole("button", { name: /^Undo/ }).click();
  await expect(dimension(page, "Thickness")).toHaveText("0.12 c");

  await editor.menu("Blade", "In cascade");
  await page.getByRole("textbox", { name: "Pitch" }).fill("0.1");
  await page.keyboard.press("Enter");
  await expect(page.getByText(/The outline crosses the next blade after point/)).toBeVisible();
  await editor.drag(await editor.point(2), 0, 60);
  await expect(page.getByText(/The outline crosses itself after point/)).toBeVisible();
});
