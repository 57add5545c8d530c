import { endGesture } from "../../store/editor";
import { flush, unkept } from "../../store/keeping/autosave";
import { notify } from "../../store/notices";
import { saving } from "./save";

/** The service worker fetches the whole app, which can wait until the first screen has all that it needs. */
const REGISTER_AFTER_MILLISECONDS = 1500;

/** Whether all work is safe. If not, says so. */
async function mayReload(): Promise<boolean> {
  endGesture();
  await flush();
  const [first] = unkept();
  if (first)
    notify("error", `The update has to wait: "${first.name}" could not be kept in the browser. Save it first.`, {
      action: saving(first),
    });
  return !first;
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register(`${import.meta.env.BASE_URL}sw.js`);
  let isWanted = false;

  const update = async (): Promise<void> => {
    if (!(await mayReload())) return offer();
    isWanted = true;
    if (registration.waiting) registration.waiting.postMessage({ type: "SKIP_WAITING" });
    else location.reload();
  };
  const offer = (): void =>
    void notify("info", "A new version of Evolute is ready. Reloading keeps your drawing.", {
      action: { label: "Reload", run: () => void update() },
    });
  // The first worker, which takes over from none, is no update.
  const offerIfWaiting = (): void => void (registration.waiting && serviceWorker.controller && offer());
  const watch = (): void => registration.installing?.addEventListener("statechange", offerIfWaiting);
  registration.addEventListener("updatefound", watch);
  watch();
  offerIfWaiting();

  let { controller } = serviceWorker;
  serviceWorker.addEventListener("controllerchange", () => {
    if (isWanted) location.reload();
    // Another tab has taken the update. This one goes on until its user is ready.
    else if (controller) offer();
    controller = serviceWorker.controller;
  });
}

/** Makes the app work without a network. A new version waits until the user asks for it, or closes every tab. */
export function keepOffline(): void {
  if (import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  // Where service workers are forbidden, the editor simply needs its host.
  const start = (): void => void register().catch(() => {});
  addEventListener("load", () => setTimeout(start, REGISTER_AFTER_MILLISECONDS));
}
