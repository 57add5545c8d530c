import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import DxfParser from "dxf-parser";
import { readFile } from "node:fs/promises";
import { airfoilFile, expect, test } from "./editor";

async function save(page: Page, ending: string) {
  const pending = page.waitForEvent("download");
  await page.getByRole("button", { name: `Save ${ending}` }).click();
  const download = await pending;
  return { name: download.suggestedFilename(), bytes: await readFile(await download.path()) };
}

async function type(page: Page, label: string, text: string) {
  await page.getByRole("dialog").getByRole("textbox", { name: label }).fill(text);
  await page.keyboard.press("Enter");
}

test("saves a DXF at the chord asked for, and points by the count asked for", async ({ editor, page }) => {
  await editor.menu("Examples", "NACA 2412");
  await page.keyboard.press("ControlOrMeta+E");
  const status = page.getByRole("dialog").getByRole("status");
  await type(page, "Chord", "250");
  await type(page, "Accuracy", "1e-15");
  await expect(status).toContainText("too fine to reach");
  await expect(page.getByRole("button", { name: "Save .dxf" })).toBeDisabled();
  await type(page, "Accuracy", "0,01");
  await expect(status).toContainText(/1 spline of degree 5 with \d+ control points, at most 0\.00\d+ mm/);
  expect((await new AxeBuilder({ page }).include("[role=dialog]").analyze()).violations).toEqual([]);
  const dxf = await save(page, ".dxf");
  expect(dxf.name).toBe("NACA 2412.dxf");
  expect(new DxfParser().parseSync(String(dxf.bytes)).entities[0].controlPoints[0].x).toBeCloseTo(250, 1);

  await editor.menu("Export", "Points");
  await type(page, "Points", "41");
  await expect(status).toContainText("41 points");
  expect(
    String((await save(page, ".dat")).bytes)
      .trim()
      .split("\n"),
  ).toHaveLength(42);
});

test("long work shows its progress, and can be cancelled", async ({ editor, page }) => {
  await editor.drop(["rough.dat", airfoilFile(4, 150)]);
  await expect(editor.verdict).toContainText(/\d\d+ extrema/);
  await page.keyboard.press("ControlOrMeta+E");
  await type(page, "Accuracy", "1e-7");
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("progressbar")).toHaveAttribute("value", /^0\.\d/);
  await dialog.getByRole("button", { name: "Cancel" }).click();
  await expect(dialog.getByRole("status")).toContainText("Stopped");
  await expect(page.locator(".job")).toHaveCount(0);
  await dialog.getByRole("radio", { name: "CSV" }).check();
  await expect(dialog.getByRole("status")).toContainText("161 points");
});

test("the SVG and the PNG of the canvas and of a plot show the same", async ({ editor, page }) => {
  for (const [item, words] of [
    ["Picture of the canvas", /id="triangles"[^]*id="curves"[^]*Outer corridor ×\d+/],
    ["Picture of a plot", /Arc length s \(mm\)[^]*id="plot"/],
  ] as const) {
    const files = [];
    for (const ending of [".svg", ".png"]) {
      await editor.menu("Export", item);
      files.push((await save(page, ending)).bytes);
    }
    expect(String(files[0])).toMatch(words);
    const addresses = ["svg+xml", "png"].map((type, i) => `data:image/${type};base64,${files[i].toString("base64")}`);
    const { inked, unlike } = await page.evaluate(async (addresses) => {
      const images = addresses.map((src) => Object.assign(new Image(), { src }));
      await Promise.all(images.map((image) => image.decode()));
      const { width, height } = images[1];
      const [a, b] = images.map((image) => {
        const context = new OffscreenCanvas(width, height).getContext("2d");
        context.drawImage(image, 0, 0, width, height);
        // The left and bottom edges are lettering, whose font an SVG does not carry.
        return context.getImageData(140, 70, width - 140, height - 200).data;
      });
      return {
        inked: b.filter((value) => value < 128).length,
        unlike: a.filter((value, i) => Math.abs(value - b[i]) > 100).length,
      };
    }, addresses);
    expect(inked).toBeGreaterThan(5000);
    expect(unlike).toBeLessThan(inked / 5);
  }
});

test("the report is shown, printed and saved", async ({ editor, page }) => {
  await editor.menu("Examples", "NACA 2412");
  await editor.menu("Export", "Printable report");
  const report = page.frameLocator(".export-report");
  await expect(report.getByRole("row", { name: /^Thickness/ })).toContainText("12.01%");
  await page.locator(".export-report").evaluate(({ contentWindow, dataset }: HTMLIFrameElement) => {
    contentWindow.print = () => (dataset.printed = "yes");
  });
  await page.getByRole("button", { name: "Print…" }).click();
  await expect(page.locator(".export-report")).toHaveAttribute("data-printed", "yes");
  expect(String((await save(page, ".html")).bytes)).toContain("<h1>NACA 2412</h1>");
});
