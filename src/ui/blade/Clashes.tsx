import type { ReactNode } from "react";
import { usePart } from "../../store/scenes";
import { goTo } from "../../store/view";

/** Says where the outline crosses itself or the next blade. It takes no room while it does neither. */
export function Clashes(): ReactNode {
  return usePart("clashes").data?.map(({ kind, point, after }) => (
    <div key={kind} className="notes" role="alert">
      <button onClick={() => goTo(point)}>
        The outline crosses {kind === "itself" ? "itself" : "the next blade"}{" "}
        {[...new Set(after)].map((index) => `after point ${index + 1}`).join(" and ")}.
      </button>
    </div>
  ));
}
