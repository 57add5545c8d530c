import { create } from "zustand";

/** A message that does not need an answer. One without details that is no error goes by itself. */
export interface Notice {
  readonly id: number;
  readonly kind: "info" | "warning" | "error";
  readonly message: string;
  readonly details?: readonly string[] | undefined;
  readonly action?: { readonly label: string; run(): void } | undefined;
}

const MOST_NOTICES = 3;
const INFO_MILLISECONDS = 6000;

export const useNotices = create<{ readonly notices: readonly Notice[] }>(() => ({ notices: [] }));

let lastId = 0;

export function notify(kind: Notice["kind"], message: string, extra: Pick<Notice, "details" | "action"> = {}): number {
  const id = ++lastId;
  useNotices.setState(({ notices }) => ({
    notices: [
      ...notices.filter((notice) => notice.message !== message).slice(1 - MOST_NOTICES),
      { id, kind, message, ...extra },
    ],
  }));
  if (kind === "info" && !extra.details?.length && !extra.action) setTimeout(() => dismiss(id), INFO_MILLISECONDS);
  return id;
}

export const dismiss = (id: number): void =>
  useNotices.setState(({ notices }) => ({ notices: notices.filter((notice) => notice.id !== id) }));
