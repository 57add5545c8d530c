import { quietly } from "../quietly";
import type { Entry } from "./entry";
import { replaceEntries } from "./shelf";
import { heldElsewhere } from "./tabs";

// A page that is closing cannot wait for IndexedDB. What it has not saved goes to localStorage, which is synchronous,
// and the next visit moves it to the shelf.

const PREFIX = "evolute.rescued.";

interface Rescued {
  readonly entry: Entry;
  /** Earlier states of the same drawing. */
  readonly replaces: readonly string[];
}

/** Whether there was room. */
export const rescue = (rescued: Rescued): boolean =>
  quietly(() => localStorage.setItem(PREFIX + rescued.entry.summary.key, JSON.stringify(rescued))) !== null;

export const isRescued = (entry: Entry | undefined): boolean =>
  Boolean(entry && quietly(() => PREFIX + entry.summary.key in localStorage));

export const dropRescued = (key: string): void => void quietly(() => localStorage.removeItem(PREFIX + key));

/** Moves what was rescued to the shelf. Gives the entries for which that failed; they stay for the next visit. */
export async function shelveRescued(): Promise<Entry[]> {
  const left: Entry[] = [];
  for (const name of quietly(() => Object.keys(localStorage)) ?? []) {
    const rescued = name.startsWith(PREFIX) && quietly(() => JSON.parse(localStorage.getItem(name)!) as Rescued | null);
    if (!rescued || !rescued.entry?.summary) continue;
    const { entry, replaces } = rescued;
    try {
      const shown = await heldElsewhere();
      await replaceEntries(
        replaces.filter((key) => !shown.has(key)),
        entry,
      );
      dropRescued(entry.summary.key);
    } catch {
      left.push(entry);
    }
  }
  return left;
}
