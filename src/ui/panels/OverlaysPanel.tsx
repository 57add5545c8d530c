import type { ReactNode } from "react";
import { switchOverlays, usePreferences } from "../../store/preferences";
import { isOn, useOfferedOverlays } from "../canvas/overlays/overlay";
import { Check } from "../controls/fields";
import { Swatch } from "../controls/Swatch";

export function OverlaysPanel(): ReactNode {
  const switches = usePreferences((preferences) => preferences.overlays);
  return (
    <ul className="overlay-list">
      {useOfferedOverlays().map((overlay) => (
        <li key={overlay.id}>
          <Check
            checked={isOn(overlay, switches)}
            help={overlay.help}
            onChange={(on) => switchOverlays({ [overlay.id]: on })}
          >
            <Swatch colour={overlay.colour} look={overlay.look} />
            {overlay.label}
          </Check>
          {overlay.Settings && isOn(overlay, switches) && <overlay.Settings />}
        </li>
      ))}
    </ul>
  );
}
