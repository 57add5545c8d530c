import { expect, test, type Editor } from "./editor";

async function choose(editor: Editor, method: string) {
  await editor.page.getByRole("combobox", { name: "Method" }).selectOption({ label: method });
  await editor.settled();
}

async function type(editor: Editor, label: string, text: string) {
  const field = editor.page.getByRole("textbox", { name: label, exact: true });
  await field.fill(text);
  await field.press("Enter");
  await editor.settled();
}

const rowsOf = (editor: Editor, name: string) =>
  editor.page.getByRole("table", { name }).locator("tbody tr[aria-rowindex]");
const column = async (editor: Editor, name: string, index: number) =>
  (await rowsOf(editor, name).locator(`td:nth-of-type(${index})`).allTextContents()).map(Number);

test("the evolute construction is stepped through on the user's points", async ({ editor, page }) => {
  await choose(editor, "Evolute construction");
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  await expect(editor.verdict).toContainText("no room at points 7 and 8");

  const pictures = new Set([0]);
  for (const words of ["thirds", "70.575", "its range", "ΔR", "Arc (mm)"]) {
    await page.getByRole("button", { name: "Next step" }).click();
    await expect(page.getByRole("table", { name: "Figures of this step" })).toContainText(words);
    await editor.settled();
    pictures.add(await editor.ink("evolute-steps"));
  }
  expect(pictures.size).toBe(6);
  await editor.drag([17.95, 55.28], 0, -3);
  expect(pictures.has(await editor.ink("evolute-steps"))).toBe(false);
  await editor.tab("Points");
  await expect.poll(() => editor.ink("evolute-steps")).toBe(0);
});

test("a construction shows where the fair curve stands in", async ({ editor, page }) => {
  await editor.menu("Examples", "Inflection series 2");
  await choose(editor, "Evolute construction");
  await expect(editor.verdict).toContainText(/stands in after point \d: the evolute runs to infinity/);
  await expect(editor.verdict).toContainText("of its length is the fair curve's");
  await expect(page.getByRole("list", { name: "Legend" })).toContainText("Fair curve standing in");
  await expect.poll(() => editor.ink("borrowed")).not.toBe(0);
});

test("the corridor is refined to 0.001 mm in one undo step", async ({ editor, page }) => {
  await editor.menu("Curve", "Refine the corridor");
  await expect(rowsOf(editor, "Widths of the corridor")).toHaveCount(9);
  await type(editor, "Accuracy of the corridor", "1e-12");
  await expect(page.getByText(/too fine to reach/)).toBeVisible();
  await type(editor, "Accuracy of the corridor", "0.001");
  await page.getByRole("button", { name: "Refine to accuracy" }).click();
  await expect(page.getByText("Every span is within the accuracy.")).toBeVisible();
  expect(Math.max(...(await column(editor, "Widths of the corridor", 1)))).toBeLessThanOrEqual(0.001);
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  await page.getByRole("button", { name: /^Undo/ }).click();
  await expect(rowsOf(editor, "Widths of the corridor")).toHaveCount(9);
});

test("refining shows its progress and can be cancelled", async ({ editor, page }) => {
  await editor.tab("Method");
  // The job's worker never arrives, so the job is still running when Cancel is pressed.
  await page.context().route(/job\.worker/, () => {});
  await page.getByRole("button", { name: "Refine to accuracy" }).click();
  await expect(page.locator(".job").getByRole("progressbar")).toBeVisible();
  await page
    .locator(".job")
    .getByRole("button", { name: /Cancel/ })
    .click();
  await editor.settled();
  await expect(rowsOf(editor, "Widths of the corridor")).toHaveCount(9);
  await expect(page.getByRole("button", { name: /^Undo/ })).toBeDisabled();
});

test("a change whose curve takes long can be cancelled", async ({ editor, page }) => {
  // The next request never reaches the worker, so its curve is still awaited when Cancel is pressed.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = () => void (Worker.prototype.postMessage = post);
  });
  const method = page.getByRole("combobox", { name: "Method" });
  await method.selectOption({ label: "Arc contour" });
  await expect(page.getByRole("progressbar", { name: "Drawing the curve" })).toBeVisible();
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(method).toHaveValue("fair");
  await editor.settled();
  await expect(editor.verdict).toContainText("the fewest possible");
});

test("the arc contour lists rising radii, and its verdict counts the jumps", async ({ editor, page }) => {
  await choose(editor, "Arc contour");
  await type(editor, "Accuracy", "0.262");
  await expect(editor.verdict).toContainText("beside 17 jumps of curvature");
  const radii = await column(editor, "Arcs", 1);
  expect(radii.length).toBeGreaterThan(9);
  expect(radii).toEqual(radii.toSorted((a, b) => a - b));
  const coarse = await editor.ink("arc-joints");
  await type(editor, "Accuracy", "0.001");
  await expect(editor.verdict).not.toContainText("beside 17 jumps");
  expect(await editor.ink("arc-joints")).not.toBe(coarse);
  await rowsOf(editor, "Arcs").first().click();
  await expect(page.getByText("Arc 1 runs from (0, 0)")).toBeVisible();
});

test("the Bézier chain draws its triangles, and its jumps of σ fall below ε", async ({ editor, page }) => {
  await choose(editor, "Bézier chain");
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  await expect.poll(() => editor.ink("basic-triangles")).not.toBe(0);
  await editor.tab("Jumps of σ");
  await editor.settled();
  const before = await editor.plotPicture();
  await type(editor, "Limit ε on jumps of σ", "0.1");
  await expect(page.getByText("within ε")).toBeVisible();
  const jumps = await column(editor, "Rounds of splitting", 2);
  expect(jumps.length).toBeGreaterThan(3);
  expect(jumps).toEqual(jumps.toSorted((a, b) => b - a));
  expect(jumps.at(-1)).toBeLessThanOrEqual(0.1);
  await expect.poll(() => editor.plotPicture()).not.toBe(before);
});

test("the verdict claims no search for a classical method", async ({ editor, page }) => {
  await choose(editor, "Cubic spline");
  await expect(editor.verdict).toContainText("7 extrema");
  await expect(editor.verdict).not.toContainText("fewest");
  await expect(page.getByRole("tab", { name: "Method" })).toHaveCount(0);
});
