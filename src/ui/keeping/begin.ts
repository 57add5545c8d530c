import { messageOf } from "../../kernel/wording";
import { restore } from "../../store/keeping/restore";
import { notify } from "../../store/notices";
import { openDrawing } from "../../store/view";

export const LINK_ROUTE = "#/drawing/";

/** Storage that has not answered by now must not keep the editor from the screen. */
const MOST_HIDDEN_MILLISECONDS = 2000;

async function followLink(): Promise<void> {
  const { hash, pathname, search } = location;
  if (!hash.startsWith(LINK_ROUTE)) return;
  try {
    const { unpackDrawing } = await import("../../formats/project/link");
    openDrawing(await unpackDrawing(hash.slice(LINK_ROUTE.length)));
  } catch (error) {
    notify("error", `${messageOf(error)} Your drawing is as it was.`);
  }
  // Left in the address, the link would open again at each reload, in front of the edits made since.
  if (location.hash === hash) history.replaceState(null, "", pathname + search);
}

/** Brings back the kept drawing, then opens a shared one over it. The example that they replace is never seen. */
export async function beginVisit(): Promise<void> {
  const { classList } = document.documentElement;
  classList.add("restoring");
  await Promise.race([
    restore().catch((error) => notify("error", `${messageOf(error)} It stays under File › Recent drawings.`)),
    new Promise((resolve) => setTimeout(resolve, MOST_HIDDEN_MILLISECONDS)),
  ]);
  addEventListener("hashchange", () => void followLink());
  await followLink();
  classList.remove("restoring");
}
