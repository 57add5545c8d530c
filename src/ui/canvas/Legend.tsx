import type { ReactNode } from "react";
import { useView } from "../../store/view";
import { Boundary } from "../controls/Boundary";
import { Swatch } from "../controls/Swatch";
import { useShownOverlays, type Overlay } from "./overlays/overlay";

function Entry({ overlay }: { overlay: Overlay }): ReactNode {
  const remark = overlay.useRemark?.();
  return (
    <li>
      <Swatch colour={overlay.colour} look={overlay.look} />
      {overlay.label}
      {remark && <span className="quiet">{remark}</span>}
    </li>
  );
}

export function Legend(): ReactNode {
  const overlays = useShownOverlays().filter(({ level }) => level !== "background");
  const stretch = useView((view) => view.stretch);
  return (
    <ul className="legend" aria-label="Legend">
      {overlays.map((overlay) => (
        <Boundary key={overlay.id} name={overlay.label} isSilent>
          <Entry overlay={overlay} />
        </Boundary>
      ))}
      {stretch > 1 && <li className="strong">y stretched ×{stretch}</li>}
    </ul>
  );
}
