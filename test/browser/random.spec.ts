import { appendFileSync, readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { expect, test } from "./editor";
import { Monkey } from "./monkey";

const ACTIONS = 500;
const SEEDS = (process.env.EVOLUTE_SEEDS ?? "1").split(",").map(Number);

async function savedFile(page: Page) {
  const download = page.waitForEvent("download", (file) => file.suggestedFilename().endsWith(".evolute"));
  await page.keyboard.press("ControlOrMeta+s");
  return readFileSync(await (await download).path(), "utf8");
}

/** Presses a button's key until the button is disabled, and counts the presses. */
async function exhaust(page: Page, name: string, key: string) {
  const button = page.locator(".topbar").getByRole("button", { name, exact: true });
  let count = 0;
  for (; await button.isEnabled(); count++) await page.keyboard.press(key);
  return count;
}

test.use({ viewport: { width: 1200, height: 800 }, reducedMotion: "reduce" });

for (const seed of SEEDS)
  test(`${ACTIONS} random actions raise no error, and can all be undone (seed ${seed})`, async ({ editor, page }) => {
    test.setTimeout(1_200_000);
    const first = await savedFile(page);
    // With a listener, the system's file picker stays shut.
    page.on("filechooser", () => {});
    const monkey = new Monkey(editor, seed);
    const log = (line: string) => appendFileSync(test.info().outputPath("actions.txt"), `${line}\n`);
    page.on("pageerror", (error) => log(error.stack));
    page.on("console", (message) => message.type() === "error" && log(message.text()));
    for (let done = 0; done < ACTIONS;) {
      const action = await monkey.act();
      if (action) log(`${++done}. ${action}`);
      await monkey.expectNoFault();
    }
    await monkey.returnToEditor();
    const last = await savedFile(page);
    const steps = await exhaust(page, "Undo", "ControlOrMeta+z");
    expect(steps).toBeGreaterThan(ACTIONS / 20);
    await editor.settled();
    expect(await savedFile(page)).toBe(first);
    await expect(editor.verdict).toContainText("0 inflections, 0 extrema");

    for (let step = 0; step < steps; step++) await page.keyboard.press("ControlOrMeta+Shift+z");
    expect(await savedFile(page)).toBe(last);
    await monkey.expectNoFault();
  });
