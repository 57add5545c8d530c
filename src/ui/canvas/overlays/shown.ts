import { usePreferences } from "../../../store/preferences";
import { allOf } from "../../registry";
import type { Overlay } from "./overlay";

export const isOn = (overlay: Overlay, switches: Readonly<Record<string, boolean>>): boolean =>
  switches[overlay.id] ?? overlay.isOnAtFirst ?? false;

export const useOfferedOverlays = (): Overlay[] =>
  allOf("overlays").filter((overlay) => overlay.useApplies?.() ?? true);

export function useShownOverlays(): Overlay[] {
  const switches = usePreferences((preferences) => preferences.overlays);
  return useOfferedOverlays().filter((overlay) => isOn(overlay, switches));
}
