import type { Page } from "@playwright/test";
import { random } from "../support/series";
import { airfoilFile, expect, type Editor } from "./editor";

type Place = { x: number; y: number };

const KEYS = [
  ..."vvvvphmrbiicongfyk123[]]}+-?",
  ...["Shift+Y", "Shift+C", "Shift+P", "ControlOrMeta+a", "ControlOrMeta+z", "ControlOrMeta+Shift+z", "Delete"],
  ...["ArrowLeft", "ArrowUp", "Shift+ArrowRight", "Shift+ArrowDown", "Escape", "Tab", "Shift+Tab"],
];
const ODD_TEXTS = ["", "0", "-1", "3", "0.01", "0,5", "1e-9", "1e6", "1e999", "<b>x"];
const CONTROLS = "button, a[href^='#'], summary, select, textarea, input:not([type=file]), [role=slider], .menu-item";
/** A job that takes longer is cancelled, as a user would. */
const PATIENCE = 4000;

/** Uses the editor at random, with the real mouse and keys. It finds the controls on the screen, so new ones are tried too. */
export class Monkey {
  private readonly page: Page;
  private readonly next: () => number;

  constructor(
    private readonly editor: Editor,
    seed: number,
  ) {
    this.page = editor.page;
    this.next = random(seed);
  }

  /** Does one thing, and says what. Null means that there was nothing of the chosen kind to do. */
  async act(): Promise<string | null> {
    // Now and then it does not wait, and acts on a curve that is out of date.
    const screen = await this.rest(this.next() < 0.25 ? 0 : PATIENCE);
    if (screen === "menu") return (await this.use("[role=menu]")) ?? this.key("Escape");
    if (screen === "dialog") {
      const roll = this.next();
      return roll < 0.2 ? this.key("Escape") : this.use(roll < 0.45 ? ".dialog-actions" : ".dialog");
    }
    if (screen === "lesson") return this.use(this.next() < 0.3 ? ".topbar" : "main");
    const actions: [weight: number, action: () => Promise<string | null>][] = [
      [12, () => this.dragMark(["knots"])],
      [6, () => this.dragMark(["normals", "centres", "pins", "probe", "reference"])],
      [8, () => this.pointAt(".canvas")],
      [2, () => this.pointAt(".plot")],
      [14, () => this.key(this.pick(KEYS))],
      [10, () => this.use(".topbar")],
      [3, () => this.use(".toolbar")],
      [10, () => this.use(".settings")],
      [9, () => this.use(".panels > .tab-strip")],
      [22, () => this.use(".panel")],
      [5, () => this.use(".plots-bar, .notices, .verdict, .player, .legend-frame")],
      [0.5, () => this.editor.drop(["naca.dat", airfoilFile(4, 12)]).then(() => "drop a file")],
    ];
    let roll = this.next() * actions.reduce((sum, [weight]) => sum + weight, 0);
    return actions.find(([weight]) => (roll -= weight) < 0)[1]();
  }

  /** Leaves any menu, dialog or lesson. */
  async returnToEditor() {
    for (let screen = await this.rest(); screen !== "editor"; screen = await this.rest())
      await (screen === "lesson"
        ? this.page.getByRole("link", { name: "Back to the editor" }).click()
        : this.key("Escape"));
    await this.editor.canvas.focus();
  }

  /** Waits for the screen to stand still, and says what is on top. */
  private async rest(patience = PATIENCE) {
    const { screen, isWaiting } = await this.page.evaluate(async (patience) => {
      const has = (selector) => Boolean(document.querySelector(selector));
      const start = performance.now();
      const waits = () => has(".working:not([hidden]), .job") && performance.now() - start < patience;
      do await new Promise(requestAnimationFrame);
      while (waits() || !has(".editor, .learn, .failure"));
      const screens = { menu: "[role=menu]", dialog: ".dialog", lesson: ".learn", editor: "body" };
      return { screen: Object.keys(screens).find((name) => has(screens[name])), isWaiting: has(".job") };
    }, patience);
    if (isWaiting && patience && screen === "editor") await this.use(".job");
    return screen;
  }

  /** What only a fault in the program puts on the screen. */
  async expectNoFault() {
    const text = await this.page.evaluate(() => document.body.innerText);
    expect(
      text.match(/.*(\bNaN\b|undefined|\[object |Cannot read|is not a function|could not be shown).*/g),
    ).toBeNull();
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[Math.floor(this.next() * items.length)];
  }

  private async key(key: string) {
    await this.page.keyboard.press(key);
    return `press ${key}`;
  }

  /** Some drags are taken back with Escape, and some meet another key on the way. */
  private async drag({ x, y }: Place, reach = this.pick([6, 30, 30, 150])) {
    const [dx, dy] = [0, 1].map(() => Math.round((2 * this.next() - 1) * reach));
    const key = this.pick([...Array(8).fill(""), "Escape", this.pick(KEYS)]);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + dx, y + dy, { steps: 2 });
    if (key) await this.key(key);
    await this.page.mouse.up();
    return `drag from ${Math.round(x)}, ${Math.round(y)} by ${dx}, ${dy} ${key}`;
  }

  private async pointAt(selector: string) {
    const box = await this.page.evaluate(
      (it) => document.querySelector(it)?.getBoundingClientRect().toJSON(),
      selector,
    );
    if (!box) return null;
    const [x, y] = [box.x + this.next() * box.width, box.y + this.next() * box.height].map(Math.round);
    const way = this.pick(["click", "click", "dblclick", "drag", "wheel"] as const);
    if (way === "drag") return this.drag({ x, y });
    if (way === "wheel") {
      await this.page.mouse.move(x, y);
      await this.page.mouse.wheel(0, this.pick([-400, -100, 100, 400]));
    } else await this.page.mouse[way](x, y);
    return `${way} at ${x}, ${y}`;
  }

  /** Takes one of the dots that the named things draw on the canvas: a point, or a handle that pins it. */
  private async dragMark(names: string[]) {
    const marks: Place[] = await this.page.evaluate((names) => {
      const box = document.querySelector(".canvas").getBoundingClientRect();
      const found = [];
      for (const name of names) {
        const { paint, view } = window.Konva.stages[0].findOne(`.${name}`)?.attrs ?? {};
        const pixel = ([x, y]) => ({
          left: view.width / 2 + (x - view.centre[0]) * view.scale,
          top: view.height / 2 - (y - view.centre[1]) * view.scale * view.stretch,
        });
        const marker = (place) => (found.push(Array.isArray(place) ? pixel(place) : place), pen);
        const pen = new Proxy({ view, weight: 1, pixel, marker }, { get: (own, key) => own[key] ?? (() => pen) });
        paint?.(pen);
      }
      return found
        .filter(({ left, top }) => left > 0 && left < box.width && top > 0 && top < box.height)
        .map(({ left, top }) => ({ x: box.x + left, y: box.y + top }));
    }, names);
    if (!marks.length) return names.includes("knots") ? this.key("f") : null;
    const mark = this.pick(marks);
    if (this.next() < 0.9) return `${await this.drag(mark)} (${names[0]})`;
    await this.page.mouse.dblclick(mark.x, mark.y);
    return `dblclick at ${Math.round(mark.x)}, ${Math.round(mark.y)} (${names[0]})`;
  }

  /** Works one of the controls inside `region`. A table counts as one control, or its rows would crowd out the rest. */
  private async use(region: string) {
    const control = await this.page.evaluate(
      ({ selector, rolls }) => {
        const all = [...document.querySelectorAll<HTMLInputElement>(selector)].filter(
          (one) => one.checkVisibility() && !one.matches(":disabled, [data-disabled]"),
        );
        const groups = [...Map.groupBy(all, (one) => one.closest("table, .overlay-list") ?? one).values()];
        const group = groups[Math.floor(rolls[0] * groups.length)];
        const one = group?.[Math.floor(rolls[1] * group.length)];
        if (!one) return null;
        one.scrollIntoView({ block: "nearest" });
        const { x, y, width, height } = one.getBoundingClientRect();
        return {
          name: one.ariaLabel ?? (one.labels?.[0] ?? one).textContent.slice(0, 40),
          kind: one.role === "slider" ? "handle" : one.type,
          value: one.value,
          x: x + width * (one.type === "range" ? rolls[1] * 0.1 + rolls[2] * 0.9 : 0.5),
          y: y + height / 2,
          options: one instanceof HTMLSelectElement ? one.length : 0,
        };
      },
      { selector: `:is(${region}) :is(${CONTROLS})`, rolls: [this.next(), this.next(), this.next()] },
    );
    if (!control) return null;
    const { name, kind, value, x, y, options } = control;
    if (kind === "handle" || kind === "range") return `${await this.drag(control)} (${name})`;
    await this.page.mouse.click(x, y, { clickCount: kind === "text" ? 3 : 1 });
    if (options) {
      const index = Math.floor(this.next() * options);
      for (const key of ["Home", ...Array(index).fill("ArrowDown"), "Enter"]) await this.key(key);
      return `choose option ${index + 1} of "${name}"`;
    }
    if (kind !== "text" && kind !== "textarea") return `click "${name}"`;
    const near = (Number(value) || 1) * this.pick([0.1, 0.9, 1.05, 2]);
    const text = this.next() < 0.6 ? near.toPrecision(3) : this.pick(ODD_TEXTS);
    await (text ? this.page.keyboard.insertText(text) : this.key("Backspace"));
    return `type "${text}" in "${name}", and ${await this.key(this.pick(["Enter", "Enter", "Tab", "Escape"]))}`;
  }
}
