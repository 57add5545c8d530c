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

let isWanted = false;

async function update(): Promise<void> {
  if (!(await mayReload())) return offer();
  isWanted = true;
  const waiting = (await navigator.serviceWorker.getRegistration())?.waiting;
  if (waiting) waiting.postMessage({ type: "SKIP_WAITING" });
  else location.reload();
}

function offer(): void {
  notify("info", "A new version of Evolute is ready. Reloading keeps your drawing.", {
    action: { label: "Reload", run: () => void update() },
  });
}

async function register(): Promise<void> {
  const { serviceWorker } = navigator;
  const registration = await serviceWorker.register(`${import.meta.env.BASE_URL}sw.js`);
  // The first worker, which takes over from none, is no update.
  const offerIfWaiting = (): void => void (registration.waiting && serviceWorker.controller && offer());
  const watch = (): void => registration.installing?.addEventListener("statechange", offerIfWaiting);
  registration.addEventListener("updatefound", watch);
  watch();
  offerIfWaiting();
}

/** Another tab may take an update at any moment, also before this one has registered. It then waits for its own user. */
function watchTakeovers({ serviceWorker }: Navigator): void {
  let { controller } = serviceWorker;
  serviceWorker.addEventListener("controllerchange", () => {
    if (isWanted) location.reload();
    else if (controller) offer();
    controller = serviceWorker.controller;
  });
}

/** Makes the app work without a network. A new version waits until the user asks for it, or closes every tab. */
export function keepOffline(): void {
  if (import.meta.env.DEV || !("serviceWorker" in navigator)) return;
  watchTakeovers(navigator);
  // Where service workers are forbidden, the editor simply needs its host.
  const start = (): void => void register().catch(() => {});
  addEventListener("load", () => setTimeout(start, REGISTER_AFTER_MILLISECONDS));
}
