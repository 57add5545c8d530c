import { airfoilFile, expect, test } from "./editor";

const DRAWN = ["curves", "normals", "centres", "triangles", "evolute", "outer", "inner", "circles", "comb", "singular"];

test("the first screen is the ten-point spiral", async ({ editor }) => {
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  await expect(editor.verdict).toContainText("the fewest possible");
  for (const name of ["curves", "normals", "triangles", "outer", "inner"])
    expect(await editor.ink(name), name).not.toBe(0);
});

test("a drag on an airfoil moves the curve, each overlay and the plot; undo brings them back", async ({
  editor,
  page,
}) => {
  await editor.drop(["naca.dat", airfoilFile(5, 18)]);
  await expect(page.getByLabel("Active curve")).toContainText("NACA 2412 sample");
  for (const box of await page.locator(".overlay-list").getByRole("checkbox").all()) await box.check();
  await editor.settled();
  const look = async () => [...(await Promise.all(DRAWN.map((name) => editor.ink(name)))), await editor.plotPicture()];
  await expect.poll(look).not.toContain(0);
  const before = await look();

  await editor.drag(await editor.point(10), 0, -30);
  const after = await look();
  [...DRAWN, "plot"].forEach((name, i) => expect(after[i] !== before[i] && after[i] !== 0, name).toBe(true));

  await page.keyboard.press("Control+z");
  await expect.poll(async () => (await look()).filter((ink, i) => ink !== before[i]).length).toBe(0);
});

test("points are added, inserted, nudged, typed and deleted", async ({ editor, page }) => {
  await editor.menu("File", "New drawing");
  await editor.menu("View", "Snap to grid");
  await page.getByRole("button", { name: "Add points" }).click();
  for (const point of [
    [-51, 1],
    [0, 49],
    [51, -1],
  ]) {
    const { x, y } = await editor.pixel(point);
    await page.mouse.click(x, y);
  }
  expect(await editor.point(2)).toEqual([0, 50]);
  await editor.settled();

  await page.getByRole("button", { name: "Select and move" }).click();
  const onArc = await editor.pixel([30, 40]);
  await page.mouse.dblclick(onArc.x, onArc.y);
  expect(Math.hypot(...(await editor.point(3)))).toBeCloseTo(50, 5);

  await editor.drag([-70, 70], 320, 400);
  await page.keyboard.press("ArrowUp");
  expect([await editor.point(1), await editor.point(2)]).toEqual([
    [-50, 10],
    [0, 60],
  ]);

  const field = page.getByLabel("x of point 1", { exact: true });
  await field.fill("abc");
  await field.press("Enter");
  await expect(page.getByRole("alert")).toContainText("x of point 1 must be a number");
  await field.fill("-60,5");
  await field.press("Enter");
  expect(await editor.point(1)).toEqual([-60.5, 10]);

  await page.getByRole("button", { name: "Delete points" }).click();
  expect(await editor.point(1)).toEqual([0, 60]);
});

test("Escape takes a drag back, and a corner and closing change the verdict", async ({ editor, page }) => {
  const start = await editor.point(7);
  const { x, y } = await editor.pixel(start);
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x, y + 60, { steps: 3 });
  await expect(editor.verdict).toContainText("2 inflections");
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await editor.point(7)).toEqual(start);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();

  await editor.canvas.press("c");
  await expect(editor.verdict).toContainText("1 corner");
  await page.getByLabel("Closed").check();
  await expect(editor.verdict).not.toContainText("0 extrema");
});

test("hover links the plot to the canvas, and a singular point names its cause", async ({ editor, page }) => {
  await editor.menu("Examples", "Inflection series 1");
  await page.locator(".plots .u-over").hover();
  await expect(page.locator(".readout")).toContainText("κ");
  await expect.poll(() => editor.ink("hover")).not.toBe(0);
  await editor.tab("Singular");
  await page.getByRole("button", { name: "Inflection", exact: true }).click();
  await expect(page.getByRole("tabpanel", { name: "Singular" })).toContainText("forced by points 6–9");
});

test("a worker that fails is restarted with nothing lost", async ({ editor, page }) => {
  await page.workers()[0].evaluate(() =>
    setTimeout(() => {
      throw new Error("broken");
    }),
  );
  await editor.drag(await editor.point(7), 0, 60);
  await expect(editor.verdict).toContainText("2 inflections");
  await page
    .workers()
    .at(-1)
    .evaluate(
      () =>
        void setTimeout(() => {
          for (;;);
        }),
    );
  await editor.drag(await editor.point(7), 0, 10);
  await page.keyboard.press("Control+z");
  await page.keyboard.press("Control+z");
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
});

test("undo works from a field that has given up its value, and leaving the field repeats nothing", async ({
  editor,
}) => {
  const [x] = await editor.point(3);
  const field = editor.page.getByLabel("x of point 3", { exact: true });
  await field.fill("-7");
  await field.press("Enter");
  await field.press("Control+z");
  await field.blur();
  expect((await editor.point(3))[0]).toBe(x);
});
