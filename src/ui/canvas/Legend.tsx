import { useEffect, useRef, useState, type ReactNode } from "react";
import { useView } from "../../store/view";
import { Boundary } from "../controls/Boundary";
import { useSize } from "../controls/size";
import { Swatch } from "../controls/Swatch";
import type { Overlay } from "./overlays/overlay";
import { useShownOverlays } from "./overlays/shown";

/** More rows than this would hide the curve, so the rest wait behind a button. */
const MOST_ROWS = 2;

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
  const list = useRef<HTMLUListElement>(null);
  const size = useSize(list);
  const [beyond, setBeyond] = useState(0);
  const [isOpen, setOpen] = useState(false);
  useEffect(() => {
    const tops = [...list.current!.querySelectorAll("li")].map((item) => item.offsetTop);
    const firstHidden = [...new Set(tops)].sort((a, b) => a - b)[MOST_ROWS];
    setBeyond(tops.filter((top) => top >= firstHidden).length);
  }, [size, overlays.length]);
  return (
    <div className="legend-frame">
      <div className="legend-rows" style={{ maxHeight: isOpen ? undefined : `${2 * MOST_ROWS}em` }}>
        <ul ref={list} className="legend" aria-label="Legend">
          {stretch > 1 && <li className="strong">y stretched ×{stretch}</li>}
          {overlays.map((overlay) => (
            <Boundary key={overlay.id} name={overlay.label} isSilent>
              <Entry overlay={overlay} />
            </Boundary>
          ))}
        </ul>
      </div>
      {beyond > 0 && (
        <button className="link" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          {isOpen ? "Shorten the legend" : `${beyond} more`}
        </button>
      )}
    </div>
  );
}
