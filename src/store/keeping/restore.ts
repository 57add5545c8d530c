import type { Drawing } from "../../document/drawing";
import { useEditor } from "../editor";
import { resumeDrawing } from "../view";
import { adopt } from "./autosave";
import { shelveRescued } from "./rescue";
import { listEntries, readEntry } from "./shelf";
import { rememberedKey } from "./tabs";

/** The drawing in a kept text. Throws an Error that names it and the cause. */
export async function parseKept(text: string, name: string): Promise<Drawing> {
  const { parseProject } = await import("../../formats/project/read");
  return parseProject(text, `The kept drawing "${name}"`);
}

/** Brings back this tab's drawing or, in a new tab, the one saved last. Throws if that cannot be read. */
export async function restore(isFirstTry: boolean = true): Promise<void> {
  const unshelved = await shelveRescued();
  // Where there is no storage, the first save says so.
  const shelved = await listEntries().catch(() => []);
  const all = [...unshelved.map(({ summary }) => summary), ...shelved].sort((a, b) => b.savedAt - a.savedAt);
  const summary = all.find(({ key }) => key === rememberedKey()) ?? all.at(0);
  if (!summary) return;
  const rescued = unshelved.find((entry) => entry.summary === summary);
  const text = rescued?.text ?? (await readEntry(summary.key));
  // Another tab has just saved a later state in its place.
  if (text === undefined) return isFirstTry ? restore(false) : undefined;
  const drawing = await parseKept(text, summary.name);
  const { past, future, gesture } = useEditor.getState();
  if (past.length || future.length || gesture) return;
  resumeDrawing(drawing);
  if (!rescued) await adopt(summary.key);
}
