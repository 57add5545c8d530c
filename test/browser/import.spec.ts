import AxeBuilder from "@axe-core/playwright";
import { naca4 } from "../../src/blade/naca";
import { dxf, entity, workbook } from "../formats/read/support";
import { airfoilFile, expect, test } from "./editor";

const rows = (table, between = " ") => table.map((row) => row.join(between)).join("\n");
const section = naca4(0.02, 0.4, 0.12, 20);
const card = (page) => page.getByRole("group", { name: "What was read" });

/** x, camber and thickness in percent, with no labels. */
const camberTable = rows(
  [0, 1.25, 2.5, 5, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100].map((x) => {
    const t = x / 100;
    return [x, (20 * t * (1 - t)).toFixed(3), (26 * Math.sqrt(t) * (1 - t)).toFixed(3)];
  }),
);

const paste = (target, text) =>
  target.evaluate((element, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    element.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
  }, text);

async function pick(editor, item, ...files) {
  const [chooser] = await Promise.all([editor.page.waitForEvent("filechooser"), editor.menu("File", item)]);
  await chooser.setFiles(
    files.map(([name, content, mimeType = "text/plain"]) => ({ name, mimeType, buffer: Buffer.from(content) })),
  );
}

test("a dragged file shows a target, opens with its corners, and is offered its rounding", async ({ editor, page }) => {
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([""], "any.dat"));
    return transfer;
  });
  await editor.canvas.dispatchEvent("dragover", { dataTransfer });
  await expect(page.getByText("Drop to open")).toBeVisible();
  await editor.drop(["naca.dat", airfoilFile(4)]);
  await expect(page.getByText("Drop to open")).toBeHidden();
  await expect(card(page)).toContainText("naca.dat: 61 points, closed, 2 corners.");
  await editor.settled();
  const extrema = async () => Number(/(\d+) extrem/.exec(await editor.verdict.innerText())[1]);
  const before = await extrema();
  await page.getByRole("button", { name: "Fair within the rounding" }).click();
  await expect(page.getByLabel("Tolerance value")).toHaveValue("0.0001");
  await expect.poll(extrema).toBeLessThan(before);
  await expect(card(page)).not.toContainText("Rounded");
});

test("an ambiguous file shows its guess, and opens as the user chooses", async ({ editor, page }) => {
  await editor.drop(["table.txt", camberTable]);
  const dialog = page.getByRole("dialog");
  await expect(dialog).toContainText("may be camber and thickness");
  await expect(dialog.getByLabel("A row holds")).toHaveValue("camber-thickness");
  expect(
    (await new AxeBuilder({ page }).analyze()).violations.filter(({ impact }) => /serious|critical/.test(impact)),
  ).toEqual([]);
  const drawn = () => dialog.locator(".links").getAttribute("d");
  const guessed = await drawn();
  await dialog.getByLabel("A row holds").selectOption("upper-lower");
  await expect.poll(drawn).not.toBe(guessed);
  await dialog.getByRole("button", { name: "Open" }).click();
  await expect(card(page)).toContainText("table.txt");
  expect(await editor.point(2)).toEqual([0.9, 0.02467]);

  await page.getByRole("button", { name: /^Review/ }).click();
  await expect(dialog.getByLabel("A row holds")).toHaveValue("upper-lower");
  await dialog.getByRole("button", { name: "Cancel" }).click();
  expect(await editor.point(2)).toEqual([0.9, 0.02467]);
});

test("two picked files are the sides of one section, and a third is added beside it", async ({ editor, page }) => {
  await pick(editor, "Open…", ["vane_ss.dat", rows(section.slice(0, 21))], ["vane_ps.dat", rows(section.slice(20))]);
  await expect(card(page)).toContainText("vane_ss.dat and vane_ps.dat: 41 points, closed");
  expect(await editor.point(21)).toEqual([0, 0]);
  await pick(editor, "Import with a preview", ["other.dat", airfoilFile()]);
  await page.getByRole("button", { name: "Add to this drawing" }).click();
  await expect(page.getByRole("option", { name: /^(vane|NACA 2412 sample)$/ })).toHaveCount(2);
});

test("pasted cells open, with each skipped row listed, and bad text changes nothing", async ({ editor, page }) => {
  await editor.tab("Points");
  await paste(page.getByLabel("x of point 1", { exact: true }), "x\ty\n0\t0\n1,5\t2\n3\t#N/A\n4,5\t3\n7\t2,5\n");
  await expect(card(page)).toContainText(/4 points.*Line 4 \("3 #N\/A"\)/);
  expect(await editor.point(2)).toEqual([1.5, 2]);
  await paste(editor.canvas, "<b>no points</b>");
  await expect(page.locator(".notice.error")).toContainText('Line 1 is "<b>no points</b>"');
  expect(await editor.point(2)).toEqual([1.5, 2]);
});

test("a series too long for a curve opens as reference points, and simplifies", async ({ editor, page }) => {
  const scan = Array.from({ length: 12_000 }, (_, i) => [i / 100, (30 * Math.sin(i / 4000)).toFixed(5)]);
  await editor.drop(["scan.csv", rows(scan, ",")]);
  await expect(card(page)).toContainText("12,000 points");
  await card(page).getByRole("button", { name: "Simplify…" }).click();
  await page.getByRole("dialog").getByRole("button", { name: "Simplify" }).click();
  await expect(editor.verdict).toContainText("0 inflections");
  await editor.settled();
  expect(await editor.point(1)).toEqual([0, 0]);
});

test("the picker takes each file by its content, and gives a picture to the background", async ({ editor, page }) => {
  await pick(editor, "Open…", ["book.dat", workbook({ Data: [["x", "y"], ...section] })]);
  await expect(card(page)).toContainText("book.dat: 41 points, closed");
  await pick(editor, "Open…", ["ring.dat", dxf([entity("CIRCLE", 10, 0, 20, 0, 40, 7)])]);
  await expect(card(page)).toContainText("ring.dat");
  expect(await editor.point(1)).toEqual([7, 0]);
  const svg = '<svg xmlns="http://www.w3.org/2000/svg"><path d="M5 0C30 -40 70 -40 100 0"/></svg>';
  await pick(editor, "Open…", ["arch.dat", svg]);
  await expect(card(page)).toContainText("arch.dat");
  expect(await editor.point(1)).toEqual([5, 0]);
  await pick(editor, "Open…", ["photo.png", await editor.canvas.screenshot(), "image/png"]);
  await expect(page.getByRole("tab", { name: "Picture" })).toBeVisible();
});
