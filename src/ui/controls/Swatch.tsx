import type { ReactNode } from "react";
import { usePalette, type Colour } from "../theme";

export type Look = "line" | "dashed" | "area" | "dot" | "diamond";

/** A sample of how something is drawn. */
export function Swatch({ colour, look }: { colour: Colour; look: Look }): ReactNode {
  const ink = usePalette()[colour];
  return (
    <svg className="swatch" viewBox="0 0 18 12" aria-hidden fill={ink} stroke={ink}>
      {(look === "line" || look === "dashed") && (
        <path d="M1 6h16" strokeWidth={2} strokeDasharray={look === "dashed" ? "4 2" : undefined} />
      )}
      {look === "area" && <rect x={1.5} y={1.5} width={15} height={9} rx={2} fillOpacity={0.35} />}
      {look === "dot" && <circle cx={9} cy={6} r={3} />}
      {look === "diamond" && <path d="M9 2l4 4-4 4-4-4z" />}
    </svg>
  );
}
