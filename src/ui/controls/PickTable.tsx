import type { ComponentProps, KeyboardEvent, ReactNode } from "react";
import { LongTable } from "./LongTable";

export interface PickRow {
  /** The first names the row. */
  readonly cells: readonly ReactNode[];
  readonly isChosen: boolean;
  /** Whether it falls short, or departs from the rule. */
  readonly isFlagged?: boolean;
  pick(): void;
}

interface Props extends Omit<ComponentProps<typeof LongTable>, "row"> {
  rowAt(index: number): PickRow;
}

/** The up and down arrows choose the next row. */
function stepThrough(event: KeyboardEvent<HTMLTableRowElement>): void {
  if (event.key !== "ArrowUp" && event.key !== "ArrowDown") return;
  event.preventDefault();
  const next = event.currentTarget[event.key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling"];
  next?.querySelector("button")?.focus();
  next?.querySelector("button")?.click();
}

/** A long table whose rows each point something out on the canvas. */
export function PickTable({ rowAt, ...table }: Props): ReactNode {
  const row = (index: number): ReactNode => {
    const { cells, isChosen, isFlagged, pick } = rowAt(index);
    const className = ["pickable", isChosen && "selected", isFlagged && "flagged"].filter(Boolean).join(" ");
    return (
      <tr
        key={index}
        aria-rowindex={index + 2}
        className={className}
        onClick={({ currentTarget }) => {
          currentTarget.querySelector("button")?.focus({ preventScroll: true });
          pick();
        }}
        onKeyDown={stepThrough}
      >
        <th scope="row">
          <button className="link" aria-pressed={isChosen}>
            {cells[0]}
          </button>
        </th>
        {cells.slice(1).map((cell, k) => (
          <td key={k}>{cell}</td>
        ))}
      </tr>
    );
  };
  return <LongTable {...table} row={row} />;
}
