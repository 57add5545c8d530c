import { useEffect, useRef, useState, type KeyboardEvent, type ReactNode } from "react";
import { useSize } from "./size";
import { explain } from "./terms";
import { Tip } from "./Tip";

/** The height that styles give a row of `.table`. */
const ROW_HEIGHT = 28;
const SPARE_ROWS = 6;
/** A crowded panel scrolls rather than show fewer rows than this. */
const LEAST_ROWS = 5;
/** A table this short is rendered whole, so that a screen reader can browse all of it. */
const MOST_WHOLE_ROWS = 60;

interface Props {
  readonly label: string;
  readonly columns: readonly string[];
  readonly count: number;
  /** A row to bring into view. */
  readonly reveal?: number | undefined;
  /** A `tr` with a key, and with `aria-rowindex` of `index + 2`. */
  row(index: number): ReactNode;
}

/** The up and down arrows go to the same control in the next row. If it names its row, that row is chosen. */
function stepThrough(event: KeyboardEvent): void {
  const cell = (event.target as Element).closest<HTMLTableCellElement>("th, td");
  if (!cell || (event.key !== "ArrowUp" && event.key !== "ArrowDown")) return;
  event.preventDefault();
  const row = cell.parentElement![event.key === "ArrowUp" ? "previousElementSibling" : "nextElementSibling"];
  const control = row?.children[cell.cellIndex]?.querySelector<HTMLElement>("button, input");
  control?.focus();
  if (control instanceof HTMLInputElement) control.select();
  else if (cell.scope === "row") control?.click();
}

/** A table of any length. A long one renders only the rows in view. */
export function LongTable({ label, columns, count, reveal, row }: Props): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { height } = useSize(scroller);
  const [top, setTop] = useState(0);
  useEffect(() => {
    const element = scroller.current!;
    const offset = (reveal ?? NaN) * ROW_HEIGHT - element.scrollTop;
    if (offset < 0 || offset > element.clientHeight - 2 * ROW_HEIGHT)
      element.scrollTop += offset - element.clientHeight / 3;
  }, [reveal]);
  const isWhole = count <= MOST_WHOLE_ROWS;
  const last = isWhole ? count : Math.min(count, Math.ceil((top + height) / ROW_HEIGHT) + SPARE_ROWS);
  const first = isWhole ? 0 : Math.max(0, Math.min(last, Math.floor(top / ROW_HEIGHT) - SPARE_ROWS));
  const gap = (rows: number): ReactNode => rows > 0 && <tr aria-hidden style={{ height: rows * ROW_HEIGHT }} />;
  return (
    <div
      ref={scroller}
      className="long-table"
      style={{ minHeight: Math.min(count + 1, LEAST_ROWS) * ROW_HEIGHT }}
      tabIndex={0}
      role="group"
      aria-label={label}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
    >
      <table className="table" aria-label={label} aria-rowcount={count + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => (
              <th key={column} scope="col">
                <Tip text={explain(column)} side="top">
                  <span>{column}</span>
                </Tip>
              </th>
            ))}
          </tr>
        </thead>
        <tbody onKeyDown={stepThrough}>
          {gap(first)}
          {Array.from({ length: last - first }, (_, k) => row(first + k))}
          {gap(count - last)}
        </tbody>
      </table>
    </div>
  );
}
