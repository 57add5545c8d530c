import { expect, test } from "./editor";

/** A PNG whose left half is red. */
async function pictureOf(page, width, height) {
  const address = await page.evaluate(
    ([width, height]) => {
      const canvas = Object.assign(document.createElement("canvas"), { width, height });
      Object.assign(canvas.getContext("2d"), { fillStyle: "red" }).fillRect(0, 0, width / 2, height);
      return canvas.toDataURL();
    },
    [width, height],
  );
  return Buffer.from(address.split(",")[1], "base64");
}

const send = (page, kind, name, bytes) =>
  page.evaluate(
    ([kind, name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name, { type: "image/png" }));
      const options = { bubbles: true, cancelable: true, dataTransfer: transfer, clipboardData: transfer };
      document
        .querySelector(".canvas")
        .dispatchEvent(new (kind === "drop" ? DragEvent : ClipboardEvent)(kind, options));
    },
    [kind, name, [...bytes]],
  );

const read = async (page, what) =>
  Number(await page.getByLabel(`${what} of the picture`, { exact: true }).inputValue());

test("starts from a picture, places it, scales it by two points and keeps it", async ({ editor, page }) => {
  const chooser = page.waitForEvent("filechooser");
  await editor.menu("File", "Start from a picture");
  await (await chooser).setFiles({ name: "blade.png", mimeType: "image/png", buffer: await pictureOf(page, 400, 200) });
  await expect.poll(() => editor.ink("picture")).not.toBe(0);

  await editor.drag([50, 25], 40, 0);
  expect(await read(page, "x")).toBeGreaterThan(52);
  await page.keyboard.press("ControlOrMeta+z");
  await editor.drag([100, 50], -40, 20);
  expect(await read(page, "Width")).toBeLessThan(98);
  await page.keyboard.press("ControlOrMeta+z");
  const opaque = await editor.ink("picture");
  await page.getByLabel("Opacity of the picture").fill("30");
  expect([0, opaque]).not.toContain(await editor.ink("picture"));

  await page.getByRole("button", { name: "Scale by two points" }).click();
  for (const point of [
    [20, 10],
    [60, 40],
  ]) {
    const { x, y } = await editor.pixel(point);
    await page.mouse.click(x, y);
  }
  await page.keyboard.type("150");
  await page.getByLabel("Put A at the origin").check();
  await page.getByRole("button", { name: "Scale", exact: true }).click();
  expect((await read(page, "Width")) / 300).toBeCloseTo(1, 2);
  expect(await read(page, "Turn")).toBeCloseTo(-36.87, 0);

  const width = await read(page, "Width");
  await expect(page.getByText("Autosaved")).toBeVisible();
  await page.reload();
  await expect.poll(() => read(page, "Width")).toBe(width);
  await expect.poll(() => editor.ink("picture")).not.toBe(0);
  await page.getByRole("button", { name: "Remove" }).click();
  expect(await editor.ink("picture")).toBe(0);
});

test("puts a dropped or pasted picture behind the drawing, and refuses bad ones", async ({ editor, page }) => {
  const good = await pictureOf(page, 60, 40);
  await send(page, "drop", "cut.png", good.subarray(0, 20));
  await expect(page.getByRole("alert").filter({ hasText: "cut.png is damaged" })).toBeVisible();
  await send(page, "drop", "wide.png", await pictureOf(page, 8192, 8));
  await expect(page.getByText("wide.png was reduced to 4,096 × 4 pixels.")).toBeVisible();
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => editor.ink("picture")).toBe(0);
  await expect(page.getByRole("tab", { name: "Picture" })).toHaveCount(0);

  await send(page, "paste", "pasted.png", good);
  await expect.poll(() => editor.ink("picture")).not.toBe(0);
  await expect(editor.verdict).toContainText("0 inflections, 0 extrema");
  await page.getByRole("button", { name: "Start a new drawing from it" }).last().click();
  await expect(editor.verdict).toContainText("No curve yet");

  // A bitmap's header is enough to make it 20,000 pixels square.
  const huge = Buffer.alloc(2000);
  huge.write("BM");
  [
    [2, 2000],
    [10, 54],
    [14, 40],
    [18, 20_000],
    [22, 20_000],
    [26, 1 + (24 << 16)],
  ].forEach(([at, value]) => huge.writeUInt32LE(value, at));
  await send(page, "drop", "huge.bmp", huge);
  await expect(page.getByRole("alert").filter({ hasText: "huge.bmp" })).toContainText("20,000 × 20,000 pixels");
});
