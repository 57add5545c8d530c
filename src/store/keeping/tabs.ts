import { quietly } from "../quietly";

// Which entry each tab shows. A tab remembers its own across a reload, and tells the others by holding a lock.

const REMEMBERED = "evolute.open";
const LOCK_PREFIX = "evolute.entry.";

/** Missing on a host that is served by plain HTTP. Tabs then still write apart, but cannot see each other. */
const locks = navigator.locks as LockManager | undefined;

let held: { readonly key: string; release(): void } | undefined;

export const rememberedKey = (): string | null => quietly(() => sessionStorage.getItem(REMEMBERED));
export const remember = (key: string): void => void quietly(() => sessionStorage.setItem(REMEMBERED, key));

/** The entry that this tab shows. */
export const heldKey = (): string | undefined => held?.key;

export async function hold(key: string): Promise<void> {
  if (key === held?.key) return;
  const release = await new Promise<() => void>((granted) => {
    const request = locks?.request(LOCK_PREFIX + key, { mode: "shared" }, () => new Promise<void>(granted));
    (request ?? Promise.reject()).catch(() => granted(() => {}));
  });
  held?.release();
  held = { key, release };
}

/** The entries that other tabs show. */
export async function heldElsewhere(): Promise<Set<string>> {
  const all = (await locks?.query().catch(() => undefined))?.held ?? [];
  const keys = all.flatMap(({ name }) => (name?.startsWith(LOCK_PREFIX) ? name.slice(LOCK_PREFIX.length) : []));
  const own = keys.indexOf(held?.key ?? "");
  return new Set(keys.filter((_, i) => i !== own));
}
