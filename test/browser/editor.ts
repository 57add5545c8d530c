import { test as base, expect, type Page } from "@playwright/test";
import { naca4 } from "../../src/blade/naca";

export { expect };

/** A Selig file of a NACA 2412, rounded as real files are. */
export const airfoilFile = (decimals = 5, spansPerSide = 30) =>
  [
    "NACA 2412 sample",
    ...naca4(0.02, 0.4, 0.12, spansPerSide).map((point) => point.map((value) => value.toFixed(decimals)).join("  ")),
  ].join("\n");

/** The editor as a user meets it. */
export class Editor {
  constructor(readonly page: Page) {}

  get canvas() {
    return this.page.locator(".canvas");
  }

  get verdict() {
    return this.page.getByRole("region", { name: "Verdict" });
  }

  async open(address = "./") {
    await this.page.goto(address);
    await expect(this.verdict.getByRole("heading")).toBeVisible();
    await this.settled();
  }

  /** Waits until the worker has answered, and the answer is on screen. */
  async settled() {
    for (let round = 0; round < 2; round++) {
      await expect(this.page.locator(".working:not([hidden]), .job")).toHaveCount(0);
      await this.page.evaluate(async () => {
        for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
      });
    }
  }

  async menu(name: string, item: string | RegExp) {
    await this.page.getByRole("menuitem", { name, exact: true }).click();
    await this.page.getByRole("menu").locator(".menu-item").filter({ hasText: item }).first().click();
    await this.settled();
  }

  tab(name: string) {
    return this.page.getByRole("tab", { name, exact: true }).click();
  }

  async drop(...files: [name: string, content: string | Uint8Array][]) {
    const dataTransfer = await this.page.evaluateHandle(
      (files) => {
        const transfer = new DataTransfer();
        for (const [name, bytes] of files) transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      files.map(([name, content]) => [name, [...Buffer.from(content)]] as const),
    );
    await this.canvas.dispatchEvent("drop", { dataTransfer });
  }

  /** A point's coordinates, from the table. */
  async point(number: number) {
    await this.tab("Points");
    await this.page.locator(".long-table").evaluate((table, top) => (table.scrollTop = top), (number - 2) * 28);
    const read = async (axis) =>
      Number(await this.page.getByLabel(`${axis} of point ${number}`, { exact: true }).inputValue());
    return [await read("x"), await read("y")];
  }

  /** Where a place in the drawing is on the page. */
  async pixel(point: readonly number[]) {
    const box = await this.canvas.boundingBox();
    const { centre, scale, stretch, width, height } = await this.page.evaluate(
      () => window.Konva.stages[0].findOne(".grid").attrs.view,
    );
    return {
      x: box.x + width / 2 + (point[0] - centre[0]) * scale,
      y: box.y + height / 2 - (point[1] - centre[1]) * scale * stretch,
    };
  }

  /** Drags from a place in the drawing by some pixels. */
  async drag(point: readonly number[], dx: number, dy: number) {
    const { x, y } = await this.pixel(point);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 4 });
    await this.page.mouse.up();
    await this.settled();
  }

  /** A hash of the pixels that one named thing draws on the canvas; 0 if it draws none. */
  ink(name: string): Promise<number> {
    return this.page.evaluate((name) => {
      const stage = window.Konva.stages[0];
      const [width, height] = [stage.width(), stage.height()];
      const canvas = stage.findOne(`.${name}`)?.toCanvas({ x: 0, y: 0, width, height });
      const pixels = canvas
        ? new Uint32Array(canvas.getContext("2d").getImageData(0, 0, width, height).data.buffer)
        : [];
      return pixels.reduce((hash, pixel) => (Math.imul(hash, 31) + pixel) | 0, 0);
    }, name);
  }

  plotPicture() {
    return this.page.locator(".plots canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
}

/** Gives a test the opened editor, and fails it on any error in the console. */
export const test = base.extend<{ editor: Editor }>({
  editor: async ({ page }, use) => {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    const editor = new Editor(page);
    await editor.open();
    await use(editor);
    expect(errors).toEqual([]);
  },
});
