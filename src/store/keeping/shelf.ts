import { createStore, get, promisifyRequest, type UseStore } from "idb-keyval";
import type { Entry, Summary } from "./entry";

// The drawings that the browser keeps, in IndexedDB: each is a summary and a text, written and removed together.

const summaryKey = (key: string): IDBValidKey => ["summary", key];
const textKey = (key: string): IDBValidKey => ["text", key];

const shelf: UseStore = createStore("evolute", "drawings");

/** The newest comes first. */
export async function listEntries(): Promise<Summary[]> {
  const summaries = await shelf("readonly", (store) =>
    promisifyRequest<Summary[]>(store.getAll(IDBKeyRange.bound(["summary"], ["summary", []]))),
  );
  return summaries.sort((a, b) => b.savedAt - a.savedAt);
}

export const readEntry = (key: string): Promise<string | undefined> => get<string>(textKey(key), shelf);

/** Removes the entries of `keys` and adds `entry`, or, if any of that fails, does nothing. */
export const replaceEntries = (keys: readonly string[], entry?: Entry): Promise<void> =>
  shelf("readwrite", (store) => {
    const { transaction } = store;
    try {
      for (const key of keys.flatMap((key) => [summaryKey(key), textKey(key)])) store.delete(key);
      if (entry) {
        store.put(entry.text, textKey(entry.summary.key));
        store.put(entry.summary, summaryKey(entry.summary.key));
      }
    } catch (error) {
      transaction.abort();
      throw error;
    }
    return new Promise((resolve, reject) => {
      transaction.oncomplete = () => resolve();
      transaction.onabort = () => reject(transaction.error);
    });
  });

/** The key of an entry that holds the very same drawing. */
export async function findTwin({ summary, text }: Entry): Promise<string | undefined> {
  for (const { key, name, points } of await listEntries())
    if (name === summary.name && points === summary.points && (await readEntry(key)) === text) return key;
  return undefined;
}
