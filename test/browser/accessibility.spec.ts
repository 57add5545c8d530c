import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { SOLUTIONS } from "../support/solutions";
import { expect, test } from "./editor";

async function expectNoSeriousViolation(page: Page, screen: string, within = "body") {
  // The legacy mode does without a second page, which only frames need.
  const { violations } = await new AxeBuilder({ page })
    .setLegacyMode()
    .include(within)
    .options({ resultTypes: ["violations"] })
    .analyze();
  const found = violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 200)}`));
  expect.soft(found, screen).toEqual([]);
}

for (const colorScheme of ["light", "dark"] as const)
  test.describe(`in the ${colorScheme} theme, axe finds nothing serious`, () => {
    test.use({ colorScheme, reducedMotion: "reduce" });

    test("in the editor", async ({ editor }) => {
      const { page } = editor;
      await editor.menu("Examples", "NACA 2412");
      await expectNoSeriousViolation(page, "The editor");
      for (const tab of (await page.getByRole("tablist", { name: "Panels" }).getByRole("tab").all()).slice(1)) {
        await tab.click();
        await editor.settled();
        await expectNoSeriousViolation(page, await tab.innerText(), ".panels");
      }
      await editor.menu("View", "Presentation mode");
      await page.getByRole("menuitem", { name: "View" }).click();
      await expectNoSeriousViolation(page, "A menu and the player", ".menu, .player");
      await page.keyboard.press("Escape");
      await editor.menu("Help", "Shortcuts");
      await expect(page.getByRole("dialog")).toBeVisible();
      await expectNoSeriousViolation(page, "The shortcuts", ".dialog");
    });

    test("in the lessons", async ({ page }) => {
      // All lessons are made of the same parts, so each theme takes every other one.
      const names = Object.keys(SOLUTIONS).filter((_, i) => i % 2 === Number(colorScheme === "dark"));
      for (const name of ["", "gallery", ...names]) {
        await page.goto(`./#/learn/${name}`);
        await expect(page.locator(".learn canvas").first()).toBeVisible();
        await expectNoSeriousViolation(page, `#/learn/${name}`);
      }
    });
  });

test("a screen reader is told the verdict, and can read the tables by row and column", async ({ editor }) => {
  const { page } = editor;
  await editor.menu("Examples", "Ellipse");
  await expect(editor.verdict.getByRole("status")).toContainText("0 inflections, 4 extrema");
  await editor.tab("Singular");
  const singular = page.getByRole("table", { name: "Singular points" });
  await expect(singular.getByRole("columnheader")).toContainText(["Kind", "Radius", "Forced by"]);
  await expect(singular.getByRole("rowheader")).toHaveText([/M..imum/, /M..imum/, /M..imum/, /M..imum/]);
  await editor.tab("Points");
  const points = page.getByRole("table", { name: "Points" });
  await expect(points.getByRole("rowheader")).toHaveCount(16);
  await expect(points.getByRole("textbox", { name: "x of point 1", exact: true })).toHaveValue("100");
});
