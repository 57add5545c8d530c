import { create } from "zustand";
import type { Drawing } from "../../document/drawing";
import { useEditor } from "../editor";
import { quietly } from "../quietly";
import { entryOf, type Entry } from "./entry";
import { dropRescued, isRescued, rescue } from "./rescue";
import { findTwin, replaceEntries } from "./shelf";
import { heldElsewhere, heldKey, hold, remember } from "./tabs";

// Each save is a new entry, which takes the place of this tab's last one unless another tab shows that. So tabs that
// began with the same drawing part ways at the first edit, and neither can write over the other.

export interface Autosave {
  /** "untouched" until there is something of the user's to keep. */
  readonly status: "untouched" | "saving" | "saved" | "failed";
  /** What the browser threw, while the status is "failed". */
  readonly error?: unknown;
}

export const useAutosave = create<Autosave>(() => ({ status: "untouched" }));

interface Version {
  readonly drawing: Drawing;
  readonly opening: number;
  /** Counts the changes of this visit. */
  readonly order: number;
  /** Made once, so that a save and a rescue of the same version have the same key. */
  entry?: Entry;
}

/** After a save, the next waits this many times as long as it took to write out, so a huge drawing stays nimble. */
const REST_RATIO = 10;
const LONGEST_REST_MILLISECONDS = 500;

/** The last state of each drawing that is not on the shelf yet, oldest first. */
let waiting: Version[] = [];
let underWay: Version | undefined;
let run: Promise<void> | undefined;
/** The opening that the held entry is a state of. */
let heldOpening: number | undefined;
let savedOrder = 0;
/** Drawings that the user has as files, which need no warning. */
const inFiles = new WeakSet<Drawing>();

const entryFor = (version: Version): Entry => (version.entry ??= entryOf(version.drawing));

async function save(version: Version): Promise<void> {
  const entry = entryFor(version);
  const { key } = entry.summary;
  const shown = await heldElsewhere();
  // A drawing that was just opened may be on the shelf already.
  const isEdit = version.opening === heldOpening;
  const earlier = isEdit ? heldKey() : await findTwin(entry);
  const isShared = earlier !== undefined && shown.has(earlier);
  const kept = isShared && !isEdit ? earlier : key;
  if (kept === key) await replaceEntries(earlier && !isShared ? [earlier] : [], entry);
  dropRescued(key);
  // A save that succeeds at a second try may be of a drawing that is no longer on screen.
  if (version.order < savedOrder) return;
  savedOrder = version.order;
  if (!isRescued(waiting.at(-1)?.entry)) remember(kept);
  await hold(kept);
  heldOpening = version.opening;
}

async function saveAll(): Promise<void> {
  const tried = new Set<Version>();
  let error: unknown;
  while ((underWay = waiting.find((version) => !tried.has(version)))) {
    const version = underWay;
    tried.add(version);
    let rest = 0;
    try {
      const start = performance.now();
      entryFor(version);
      rest = Math.min(REST_RATIO * (performance.now() - start), LONGEST_REST_MILLISECONDS);
      await save(version);
      waiting = waiting.filter((other) => other !== version);
      // There is room again, perhaps also for those that failed.
      tried.clear();
    } catch (thrown) {
      error = thrown;
    }
    if (waiting.length) await new Promise((resolve) => setTimeout(resolve, rest));
  }
  run = undefined;
  useAutosave.setState(waiting.length ? { status: "failed", error } : { status: "saved" }, true);
}

/** Saves all that waits, trying again what has failed. */
export async function flush(): Promise<void> {
  if (!waiting.length) return run;
  if (useAutosave.getState().status !== "failed") useAutosave.setState({ status: "saving" });
  // The pause lets the edit reach the screen first.
  return (run ??= new Promise((resolve) => setTimeout(resolve)).then(saveAll));
}

/** The drawings that would be lost if the page went now. */
export const unkept = (): Drawing[] => waiting.map(({ drawing }) => drawing).filter((drawing) => !inFiles.has(drawing));

export const markAsInFile = (drawing: Drawing): void => void inFiles.add(drawing);

/** Puts all that waits where the next visit finds it. Gives whether nothing would be lost. */
function rescueAll(): boolean {
  const safe = waiting.map((version) => {
    const earlier = [
      version.opening === heldOpening && heldKey(),
      version.opening === underWay?.opening && version !== underWay && underWay.entry?.summary.key,
    ];
    const entry = quietly(() => entryFor(version));
    if (!entry || !rescue({ entry, replaces: earlier.filter((key) => typeof key === "string") }))
      return inFiles.has(version.drawing);
    remember(entry.summary.key);
    return true;
  });
  return safe.every(Boolean);
}

/** Says that the drawing on screen is the entry `key`, and needs no saving until it changes. */
export async function adopt(key: string): Promise<void> {
  const { opening } = useEditor.getState();
  waiting = waiting.filter((version) => version.opening !== opening);
  heldOpening = opening;
  remember(key);
  await hold(key);
  if (!run) useAutosave.setState({ status: "saved" });
}

/** From now on, each finished edit is saved. */
export function startAutosave(): void {
  let last = useEditor.getState().drawing;
  let order = 0;
  useEditor.subscribe(({ drawing, opening, gesture }) => {
    if (gesture || drawing === last) return;
    last = drawing;
    const superseded = waiting.at(-1)?.opening === opening ? waiting.pop() : undefined;
    if (superseded?.entry) dropRescued(superseded.entry.summary.key);
    waiting.push({ drawing, opening, order: ++order });
    void flush();
  });
  addEventListener("pagehide", rescueAll);
  addEventListener("beforeunload", (event) => {
    const hasFailed = useAutosave.getState().status === "failed";
    if (hasFailed ? unkept().length : !rescueAll()) event.preventDefault();
  });
}
