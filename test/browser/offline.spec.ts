import { readdirSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { test as base, type Page } from "@playwright/test";
import { airfoilFile, Editor, expect } from "./editor";

const APP = fileURLToPath(new URL("../../dist/app", import.meta.url));
const FOLDER = "/tools/curves/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** A plain static host with the built app in a folder. A test may change its files, and switch it off. */
const test = base.extend({
  host: async ({ context }, use) => {
    const names = readdirSync(APP, { recursive: true, encoding: "utf8" }).filter((name) => extname(name));
    const files = new Map(names.map((name) => [name.replaceAll("\\", "/"), readFileSync(join(APP, name))]));
    const [served, strays] = [new Set<string>(), []];
    const server = createServer(({ url }, response) => {
      const name = url.startsWith(FOLDER) && (url.slice(FOLDER.length) || "index.html");
      if (!files.has(name)) return void (strays.push(url), response.writeHead(404).end());
      served.add(name);
      response.writeHead(200, { "Content-Type": TYPES[extname(name)] ?? "", "Cache-Control": "no-store" });
      response.end(files.get(name));
    });
    await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
    const address = `http://127.0.0.1:${server.address().port}${FOLDER}`;
    const stop = () => server.close().closeAllConnections();
    context.on(
      "request",
      (request) => /^http/.test(request.url()) && !request.url().startsWith(address) && strays.push(request.url()),
    );
    await use({ address, files, served, stop });
    stop();
    expect(strays, "requests for anything but the app's own files").toEqual([]);
  },
});

const controlled = (page: Page) =>
  page.waitForFunction(() => navigator.serviceWorker.controller?.state === "activated");

test.describe("without a service worker", () => {
  test.use({ serviceWorkers: "block" });

  test("the first screen loads at most 350 kB of compressed script", async ({ host, page }) => {
    await new Editor(page).open(host.address);
    await page.waitForLoadState("networkidle");
    const scripts = [...host.served].filter((name) => name.endsWith(".js"));
    const sizes = scripts.map((name) => gzipSync(host.files.get(name)).length);
    const total = sizes.reduce((sum, size) => sum + size);
    console.log(`The first screen loads ${total} bytes of gzipped script.`);
    expect(scripts.join()).toContain("scene.worker");
    expect(total, scripts.map((name, i) => `${name}: ${sizes[i]}`).join("\n")).toBeLessThanOrEqual(350_000);
  });
});

test.describe("with its service worker", () => {
  test.use({ serviceWorkers: "allow" });

  test("the app works from a folder of a static host, and offline after one visit", async ({ host, page }) => {
    const editor = new Editor(page);
    await editor.open(host.address);
    await controlled(page);
    const needed = [...host.files.keys()].filter((name) => /^assets\/.*(?<!\.ttf|\.woff)$/.test(name));
    expect(needed.filter((name) => !host.served.has(name))).toEqual([]);
    host.stop();

    const failed = [];
    page.on("requestfailed", (request) => failed.push(request.url()));
    await page.reload();
    await editor.settled();
    await editor.drop(["sample.dat", airfoilFile()]);
    await expect(page.getByLabel("Drawing title")).toHaveValue("NACA 2412 sample");
    await editor.menu("File", "Share as a link");
    await expect(page.getByLabel("Link", { exact: true })).toHaveValue(new RegExp(`^${host.address}#/drawing/`));
    expect(await page.evaluate(async () => (await document.fonts.load("13px Inter")).length)).toBe(1);
    expect(failed).toEqual([]);
  });

  test("an update waits for each tab's user, and keeps the work of both", async ({ host, page, context }) => {
    const other = await context.newPage();
    for (const [tab, name] of [
      [page, "First"],
      [other, "Second"],
    ] as const) {
      await new Editor(tab).open(host.address);
      await tab.getByLabel("Drawing title").fill(name);
      await tab.keyboard.press("Enter");
      await controlled(tab);
    }
    const change = (name, from, to) =>
      host.files.set(name, Buffer.from(String(host.files.get(name)).replace(from, to)));
    change("index.html", "<body", "<body data-next");
    change("sw.js", /(?<=url:"index\.html",revision:")\w+/, "next");
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));

    await page.getByRole("button", { name: "Reload" }).click();
    await expect(page.locator("body[data-next]")).toHaveCount(1);
    await expect(page.getByLabel("Drawing title")).toHaveValue("First");

    await expect(other.locator("body[data-next]")).toHaveCount(0);
    await other.getByRole("button", { name: "Reload" }).click();
    await expect(other.locator("body[data-next]")).toHaveCount(1);
    await expect(other.getByLabel("Drawing title")).toHaveValue("Second");
  });
});
