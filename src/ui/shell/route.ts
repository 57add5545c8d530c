import { useSyncExternalStore } from "react";

export const EDITOR_ADDRESS = "#";
export const LEARN_ADDRESS = "#/learn";

export const lessonAddress = (name: string): string => `${LEARN_ADDRESS}/${name}`;

/** The lesson that a fragment names, or "" for their list. Null means the editor, which share links open. */
export function lessonIn(fragment: string): string | null {
  const match = /^#\/learn(?:\/(.*?))?\/?(?:\?.*)?$/i.exec(fragment);
  return match && (match[1] ?? "");
}

export const goToAddress = (address: string): void => void (location.hash = address);

function onAddressChange(listener: () => void): () => void {
  addEventListener("hashchange", listener);
  return () => removeEventListener("hashchange", listener);
}

export const useLessonName = (): string | null => useSyncExternalStore(onAddressChange, () => lessonIn(location.hash));
