import { expect, test } from "./editor";

const view = (page, name) => page.getByRole("group", { name: "What to measure" }).getByRole("button", { name }).click();
const rowsOf = (page, name) => page.getByRole("table", { name, exact: true }).locator("tbody tr[aria-rowindex]");
const viewCentre = (page) => page.evaluate(() => window.Konva.stages[0].findOne(".grid").attrs.view.centre);

async function type(page, label, text) {
  await page.getByRole("textbox", { name: label, exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

test("compares the spline and the polynomial with the fair curve", async ({ editor, page }) => {
  const plain = await editor.plotPicture();
  await editor.tab("Compare");
  await expect(page.getByRole("row", { name: "Extrema" })).toHaveText(/Extrema\s*0\s*7/);
  await expect(rowsOf(page, "Singular points of the compared curve")).toHaveCount(7);
  await expect(page.getByText("Greatest distance")).toHaveText(/0\.\d+ mm, on span 9–10/);
  await expect(rowsOf(page, "Where it leaves the outer corridor").first()).toBeVisible();
  await editor.settled();
  const spline = await editor.ink("compared");
  expect(spline).not.toBe(0);
  expect(await editor.plotPicture()).not.toBe(plain);

  await page.getByLabel("Compare with").selectOption("polynomial");
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("The polynomial of degree 9 swings");
  await editor.settled();
  expect([0, spline]).not.toContain(await editor.ink("compared"));
  await editor.tab("Points");
  expect(await editor.ink("compared")).toBe(0);
});

test("searches for inflections in points and in a curve", async ({ editor, page }) => {
  await editor.menu("Examples", "Inflection series 3");
  await editor.menu("Curve", "Search for inflections");
  await expect(page.getByText("2 inflections found.")).toBeVisible();
  await type(page, "Accuracy ε", "1e-5");
  const within = rowsOf(page, "Inflections found").first().locator("td").last();
  await expect.poll(async () => Number(await within.textContent())).toBeLessThanOrEqual(1e-5);
  const firstRound = await editor.ink("inflection-search");
  await page.getByRole("button", { name: "Next round" }).click();
  await expect(page.getByText(/^Round 2 of/)).toBeVisible();
  expect([0, firstRound]).not.toContain(await editor.ink("inflection-search"));

  await type(page, "Accuracy ε", "1e-15");
  await expect(page.getByRole("list", { name: "Warnings" })).toContainText("too fine for 2 inflections");
  await page.getByLabel("Search in").selectOption("points");
  await expect(page.getByText("2 inflections, on links 2–3, 7–8.")).toBeVisible();
  const determinants = rowsOf(page, "Determinants").locator("td:first-of-type");
  await expect(determinants).toHaveText(["–", "−2", "2", "2", "3", "6", "7", "−7", "–"]);
});

test("probes step by step, and finds the nearest place where the iteration fails", async ({ editor, page }) => {
  await editor.menu("Examples", "Ellipse");
  await page.getByRole("group", { name: "Tools" }).getByRole("button", { name: "Probe" }).click();
  const { x, y } = await editor.pixel([60, 20]);
  await page.mouse.click(x, y);
  await expect.poll(async () => Number(await page.getByLabel("x of M").inputValue())).toBeCloseTo(60, 0);
  await expect(page.getByText(/The iteration reaches it in \d+ steps/)).toBeVisible();
  await editor.settled();
  const whole = await editor.ink("probe");
  await rowsOf(page, "Steps of the iteration").first().click();
  await expect(page.getByText(/^Step 0 of/)).toBeVisible();
  expect([0, whole]).not.toContain(await editor.ink("probe"));

  await type(page, "x of M", "170");
  await type(page, "y of M", "0");
  await type(page, "Start", "5");
  await expect(page.getByText("Nearest place")).toContainText("70 mm away");
  await expect(page.getByText("has not settled")).toBeVisible();
  await page.getByLabel("Newton's step").check();
  await expect(page.getByText(/The iteration reaches it in \d steps/)).toBeVisible();
});

test("measures reference points that are pasted, clicked and loaded", async ({ editor, page }) => {
  await editor.menu("Examples", "Ellipse");
  await editor.tab("Compare");
  await view(page, "Reference");
  await page.getByRole("button", { name: "Paste…" }).click();
  await page.getByRole("dialog").getByRole("textbox").fill("no numbers here");
  await page.getByRole("dialog").getByRole("button", { name: "Add points" }).click();
  await expect(page.locator(".notice.error")).toContainText("The pasted text");
  await page.getByRole("dialog").getByRole("textbox").fill("103 0\n0 61");
  await page.getByRole("dialog").getByRole("button", { name: "Add points" }).click();
  const summary = page.locator(".measure-summary");
  await expect(summary).toHaveText(/Greatest4 mm, at reference point 2RMS3\.536 mm/);
  await expect(rowsOf(page, "Reference points").first()).toContainText("−3");
  await expect(page.getByRole("img", { name: /Plot of To the left/ })).toBeVisible();
  expect(await editor.ink("reference")).not.toBe(0);

  await page.keyboard.press("r");
  const { x, y } = await editor.pixel([80, 0]);
  await page.mouse.click(x, y);
  await expect(summary).toContainText("at reference point 3");
  await page.getByRole("button", { name: "Clear" }).click();
  await expect(summary).toBeHidden();

  const rows = Array.from({ length: 20_000 }, (_, i) => (2 * Math.PI * i) / 20_000).map(
    (t, i) => `${(100 * Math.cos(t)).toFixed(5)} ${(i === 5000 ? 65.5 : 65 * Math.sin(t)).toFixed(5)}`,
  );
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Load…" }).click();
  await (await chooser).setFiles({ name: "scan.txt", mimeType: "text/plain", buffer: Buffer.from(rows.join("\n")) });
  await summary.getByRole("button", { name: "−0.5 mm, at reference point 5,001" }).click();
  expect(await viewCentre(page)).toEqual([0, 65.5]);
  await page.keyboard.press("ControlOrMeta+z");
  await expect(summary).toBeHidden();
});

test("draws the spline and the polynomial as the curve's own method", async ({ editor, page }) => {
  await page.getByRole("combobox", { name: "Method" }).selectOption("spline");
  await expect(editor.verdict).toContainText("0 inflections, 7 extrema");
  await page.getByRole("combobox", { name: "Method" }).selectOption("polynomial");
  await expect(editor.verdict).toContainText("The polynomial of degree 9 swings");
});
