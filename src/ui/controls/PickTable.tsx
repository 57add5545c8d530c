import type { ComponentProps, ReactNode } from "react";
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
