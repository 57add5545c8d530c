import type { ReactNode } from "react";
import { switchOverlays, usePreferences } from "../../store/preferences";
import { isOn, useOfferedOverlays } from "../canvas/overlays/shown";
import { PRESETS } from "../commands/presets";
import { Boundary } from "../controls/Boundary";
import { Check } from "../controls/fields";
import { Swatch } from "../controls/Swatch";
import { Tip } from "../controls/Tip";

export function OverlaysPanel(): ReactNode {
  const switches = usePreferences((preferences) => preferences.overlays);
  return (
    <>
      <div className="segments" role="group" aria-label="Presets">
        {PRESETS.map(({ id, name, help, isChecked, run }) => (
          <Tip key={id} text={help} side="top">
            <button type="button" aria-pressed={isChecked?.()} onClick={run}>
              {name}
            </button>
          </Tip>
        ))}
      </div>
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
            {overlay.Settings && isOn(overlay, switches) && (
              <Boundary name="Its settings">
                <overlay.Settings />
              </Boundary>
            )}
          </li>
        ))}
      </ul>
    </>
  );
}
