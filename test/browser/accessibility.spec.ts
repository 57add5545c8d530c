import AxeBuilder from "@axe-core/playwright";
import type { Page } from "@playwright/test";
import { SOLUTIONS } from "../support/solutions";
import { airfoilFile, Editor, expect, test } from "./editor";

/** These open a file at once, or a tab. */
const NO_DIALOG = /^Open|^Add|picture…|^Refine the corridor/;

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
      test.slow();
      const { page } = editor;
      await editor.menu("Examples", "NACA 2412");
      await expectNoSeriousViolation(page, "The editor");
      await page.keyboard.press("b");
      await expect(page.getByRole("tab", { name: "Picture" })).toBeVisible();
      for (const tab of (await page.getByRole("tablist", { name: "Panels" }).getByRole("tab").all()).slice(1)) {
        await tab.click();
        await editor.settled();
        await expectNoSeriousViolation(page, await tab.innerText(), ".panels");
      }
      await editor.tab("Compare");
      for (const view of ["Reference", "Inflections", "Probe"]) {
        await page.getByRole("group", { name: "What to measure" }).getByRole("button", { name: view }).click();
        if (view === "Reference") await page.getByRole("button", { name: "Copy points" }).click();
        await editor.settled();
        await expectNoSeriousViolation(page, view, ".panels, .plots, .notices");
      }
      await editor.tab("Method");
      for (const method of ["evolute", "arcs", "bezier"]) {
        await page.getByRole("combobox", { name: "Method" }).selectOption(method);
        await editor.settled();
        await expectNoSeriousViolation(page, method, ".sidebar");
      }
      await editor.menu("View", "Presentation mode");
      await page.getByRole("menuitem", { name: "View" }).click();
      await expectNoSeriousViolation(page, "A menu and the player", ".menu, .player");
    });

    test("in any dialog of the menus", async ({ page }) => {
      test.slow();
      // The console is not watched: the report's frame allows no script, and says so when axe enters it.
      const editor = new Editor(page);
      await editor.open();
      await editor.menu("Examples", "NACA 2412");
      // A blend needs two sections.
      await editor.menu("Curve", "Duplicate curve");
      page.on("filechooser", (chooser) =>
        chooser.setFiles({ name: "naca.dat", mimeType: "text/plain", buffer: Buffer.from(airfoilFile()) }),
      );
      const dialog = page.getByRole("dialog");
      for (const menu of await page.locator(".menubar").getByRole("menuitem").allInnerTexts()) {
        await page.getByRole("menuitem", { name: menu, exact: true }).click();
        const items = await page.locator(".menu-item:not([data-disabled])").allTextContents();
        await page.keyboard.press("Escape");
        for (const item of items.filter((item) => item.includes("…") && !NO_DIALOG.test(item))) {
          await editor.menu(menu, item);
          await expect(dialog, item).toBeVisible();
          await editor.settled();
          await expectNoSeriousViolation(page, item, ".dialog");
          await page.keyboard.press("Escape");
          await expect(dialog, item).toBeHidden();
        }
      }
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
