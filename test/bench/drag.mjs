/* global window, document, requestAnimationFrame, PointerEvent, DataTransfer, DragEvent, File */
import { env } from "node:process";
import { chromium } from "@playwright/test";
import { build, preview, runnerImport } from "vite";
import { rounded } from "./series.mjs";

const FRAMES = 600;
const CASES = [
  { count: 200, decimals: 15, target: "90%; 2 frames" },
  { count: 200, decimals: 5, target: "90%; 2 frames" },
  { count: 2000, decimals: 15, target: "50%" },
  { count: 2000, decimals: 7, target: "50%" },
];

/** In the page: moves the pressed pointer by `step` pixels in each frame, and notes where the curve is drawn. */
async function play({ frames, start, step, point }) {
  const canvas = document.querySelector(".canvas");
  const curves = window.Konva.stages[0].findOne(".curves");
  const pixels = Array.from({ length: frames }, (_, frame) => (step ? 5 + step * frame : 0));
  const [drawn, times] = [[], []];
  let trace;
  const pen = { trace: (own) => ((trace = own), { stroke() {} }) };
  curves.getLayer().on("draw.bench", () => curves.attrs.paint(pen));
  for (const up of pixels) {
    times.push(await new Promise(requestAnimationFrame));
    drawn.push(trace);
    const place = { clientX: start.x, clientY: start.y - up, pointerId: 1, isPrimary: true, bubbles: true };
    if (step) canvas.dispatchEvent(new PointerEvent("pointermove", place));
  }
  curves.getLayer().off("draw.bench");
  // The curve drawn in one frame is read in the next. Its height at the dragged point tells which move it follows.
  const lags = drawn.slice(10).map((own, k) => {
    const height = Math.max(point[1], ...(own?.y.filter((_, i) => Math.abs(own.x[i] - point[0]) < 1e-5) ?? []));
    const up = (height - point[1]) * curves.attrs.view.scale;
    return k + 9 - Math.round((up - pixels[0]) / step);
  });
  return { rate: (1000 * (frames - 1)) / (times.at(-1) - times[0]), lags: lags.sort((a, b) => a - b) };
}

async function dragOn(page, points) {
  await page.getByRole("region", { name: "Verdict" }).getByRole("heading").waitFor();
  await page.evaluate(
    (text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], "section.dat"));
      document.querySelector(".canvas").dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
    },
    ["Section", ...points.map((point) => point.join(" "))].join("\n"),
  );
  const settled = async () => {
    await page.waitForTimeout(1500);
    await page.locator(".working:not([hidden]), .job").waitFor({ state: "detached" });
  };
  await settled();
  for (const box of await page.getByRole("tabpanel", { name: "Overlays" }).getByRole("checkbox").all())
    await box.check();
  await settled();

  const point = points[Math.round(points.length / 4)];
  const box = await page.locator(".canvas").boundingBox();
  const { centre, scale, width, height } = await page.evaluate(
    () => window.Konva.stages[0].findOne(".grid").attrs.view,
  );
  const start = {
    x: box.x + width / 2 + (point[0] - centre[0]) * scale,
    y: box.y + height / 2 - (point[1] - centre[1]) * scale,
  };
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  const idle = await page.evaluate(play, { frames: FRAMES / 10, start, step: 0, point });
  const dragging = await page.evaluate(play, { frames: FRAMES, start, step: 0.04, point });
  return { idle: idle.rate, ...dragging };
}

export async function measure() {
  // Loading a module with Vite has set this to "development".
  env.NODE_ENV = "production";
  await build({ logLevel: "error" });
  const server = await preview({ logLevel: "error", preview: { host: "127.0.0.1", port: 0 } });
  const { module } = await runnerImport("./test/browser/chromium.ts");
  const browser = await chromium.launch(await module.launchOptions());
  const rows = [["Drag, all overlays on", "Frames a second", "Of idle", "Frames behind, 95%", "Target"]];
  try {
    for (const { count, decimals, target } of CASES) {
      const page = await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" });
      await page.goto(server.resolvedUrls.local[0]);
      const { idle, rate, lags } = await dragOn(page, rounded(count, decimals));
      const name = `${count} points, ${decimals < 15 ? `${decimals} decimals` : "smooth"}`;
      const lag = lags[Math.floor(0.95 * lags.length)];
      rows.push([name, rate.toFixed(0), `${((100 * rate) / idle).toFixed(0)}%`, lag, target]);
      await page.close();
    }
  } finally {
    await browser.close();
    await server.close();
  }
  return rows;
}
