import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Editor, expect, test } from "./editor";

const PROJECT = readFileSync(new URL("../project/version-1.evolute", import.meta.url), "utf8");

const title = (page: Page) => page.getByLabel("Drawing title");
const kept = (page: Page) => expect(page.locator(".keeping.saved")).toBeVisible();

async function rename(page: Page, name: string) {
  await title(page).fill(name);
  await title(page).press("Enter");
}

async function newTab({ page }: Editor, address?: string) {
  const editor = new Editor(await page.context().newPage());
  await editor.open(address);
  return editor;
}

async function recentNames(editor: Editor) {
  await editor.menu("File", "Recent drawings");
  const names = editor.page.getByRole("dialog").locator("li .strong");
  await expect(names.first()).toBeVisible();
  const all = await names.allTextContents();
  await editor.page.keyboard.press("Escape");
  return all;
}

/** Makes each write to IndexedDB fail as a full disk does, or work again. */
const fillStorage = (page: Page, isFull: boolean) =>
  page.evaluate((isFull) => {
    window.truePut ??= IDBObjectStore.prototype.put;
    const full = () => {
      throw new DOMException("", "QuotaExceededError");
    };
    IDBObjectStore.prototype.put = isFull ? full : window.truePut;
  }, isFull);

test("a project opens, and is saved again byte for byte; a damaged or newer one changes nothing", async ({
  editor,
  page,
}) => {
  await editor.drop(["stator.evolute", PROJECT]);
  await expect(title(page)).toHaveValue('Stator 3, "hub" Ø 120');
  await editor.drop(["cut.evolute", PROJECT.slice(0, 300)]);
  await expect(page.getByText(/cut\.evolute is damaged: it is cut short/)).toBeVisible();
  await editor.drop(["next.evolute", PROJECT.replace('"version": 1', '"version": 9')]);
  await expect(page.getByText(/next\.evolute is from a newer Evolute/)).toBeVisible();
  await page.reload();
  await expect(title(page)).toBeVisible();
  const [download] = await Promise.all([page.waitForEvent("download"), page.keyboard.press("Control+s")]);
  expect(download.suggestedFilename()).toMatch(/^Stator 3.*\.evolute$/);
  expect(readFileSync(await download.path(), "utf8")).toBe(PROJECT);
});

test("an edit survives a crash, and a reload in the same instant", async ({ editor, page }) => {
  await editor.drag([100.94, 36.19], 30, -30);
  const moved = await editor.point(9);
  expect(moved).not.toEqual([100.94, 36.19]);
  await kept(page);
  const devtools = await page.context().newCDPSession(page);
  await Promise.all([page.waitForEvent("crash"), void devtools.send("Page.crash").catch(() => {})]);

  const next = await newTab(editor);
  expect(await next.point(9)).toEqual(moved);
  await expect(next.page.getByRole("button", { name: "Undo" })).toBeDisabled();

  // From here on no save ever finishes, as when the page goes before IndexedDB has answered.
  await next.page.evaluate(() => void (navigator.locks.query = () => new Promise(() => {})));
  await rename(next.page, "Last moment");
  await next.page.reload();
  await expect(title(next.page)).toHaveValue("Last moment");
  expect(await recentNames(next)).toEqual(["Last moment"]);
});

test("two tabs that begin with one drawing each keep their own", async ({ editor, page }) => {
  await rename(page, "First");
  await kept(page);
  const other = await newTab(editor);
  await expect(title(other.page)).toHaveValue("First");
  await rename(other.page, "Second");
  await kept(other.page);
  await page.reload();
  await expect(title(page)).toHaveValue("First");
  await rename(page, "First again");
  await kept(page);
  await other.page.reload();
  await expect(title(other.page)).toHaveValue("Second");
  expect(await recentNames(other)).toEqual(["First again", "Second"]);
});

test("opening a drawing leaves the last among the recent ones, once", async ({ editor, page }) => {
  await rename(page, "<b>Mine</b>");
  await editor.menu("Examples", "Ellipse");
  await page.getByRole("button", { name: "Undo" }).click();
  await editor.menu("Examples", "Ellipse");
  await page.reload();
  await expect(title(page)).toHaveValue("Ellipse");
  expect(await recentNames(editor)).toEqual(["Ellipse", "<b>Mine</b>"]);

  await editor.menu("File", "Recent drawings");
  await page.getByRole("button", { name: "Remove <b>Mine" }).click();
  await page.getByRole("button", { name: "Put back <b>Mine" }).click();
  await page.getByRole("button", { name: /^<b>Mine/ }).click();
  await expect(title(page)).toHaveValue("<b>Mine</b>");
  await editor.menu("File", "Recent drawings");
  await page.getByRole("button", { name: "Remove Ellipse" }).click();
  await expect(page.getByText("Removed")).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await recentNames(editor)).toEqual(["<b>Mine</b>"]);
});

test("a link opens its drawing beside the open work; a cut one changes nothing", async ({ editor, page }) => {
  await editor.menu("Examples", "Ellipse");
  await editor.menu("File", "Share as a link");
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#\/drawing\/./);
  const link = await page.getByLabel("Link", { exact: true }).inputValue();
  await page.keyboard.press("Escape");
  await rename(page, "Mine");

  await page.goto(link.slice(0, -20));
  await expect(page.getByRole("alert")).toContainText("The link is damaged");
  await expect(title(page)).toHaveValue("Mine");

  const other = await newTab(editor, link);
  await expect(title(other.page)).toHaveValue("Ellipse");
  expect(other.page.url()).not.toContain("#");
  expect(await recentNames(other)).toEqual(["Ellipse", "Mine"]);
});

test("full storage is told, loses nothing, and is made good when there is room", async ({ editor, page }) => {
  await rename(page, "Before");
  await kept(page);
  await fillStorage(page, true);
  await rename(page, "After");
  await expect(page.getByRole("alert")).toContainText("storage is full");
  await expect(page.getByRole("button", { name: "Not saved" })).toBeVisible();
  expect(await recentNames(editor)).toEqual(["Before"]);
  await editor.menu("Examples", "Ellipse");
  await expect(page.getByText('"After" could not be kept in the browser. Undo brings it back')).toBeVisible();

  await fillStorage(page, false);
  await rename(page, "Oval");
  await kept(page);
  await expect(page.locator(".notice")).toHaveCount(0);
  expect(await recentNames(editor)).toEqual(["Oval", "After"]);
});

test("without any storage the editor works, says so, and asks before it is left", async ({ page }) => {
  await page.addInitScript(() => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"])
      Object.defineProperty(window, name, {
        get() {
          throw new DOMException("", "SecurityError");
        },
      });
  });
  await new Editor(page).open();
  await rename(page, "Mine");
  await expect(page.getByRole("alert")).toContainText("does not let this page use its storage");
  const [dialog] = await Promise.all([page.waitForEvent("dialog"), page.close({ runBeforeUnload: true })]);
  expect(dialog.type()).toBe("beforeunload");
  await dialog.dismiss();
  await expect(title(page)).toHaveValue("Mine");
});

test("a kept drawing from a newer version is told of, and left as it is", async ({ editor, page }) => {
  await rename(page, "Future");
  await kept(page);
  await page.evaluate(async () => {
    const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const store = (await done(indexedDB.open("evolute"))).transaction("drawings", "readwrite").objectStore("drawings");
    const key = ["text", sessionStorage.getItem("evolute.open")];
    await done(store.put((await done(store.get(key))).replace('"version": 1', '"version": 9'), key));
  });
  await page.reload();
  await expect(page.getByRole("alert")).toContainText('"Future" is from a newer Evolute');
  await rename(page, "Present");
  expect(await recentNames(editor)).toEqual(["Present", "Future"]);
  await editor.menu("File", "Recent drawings");
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByLabel("Save Future").click()]);
  expect(readFileSync(await download.path(), "utf8")).toContain('"version": 9');
});
