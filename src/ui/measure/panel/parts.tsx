import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactNode } from "react";
import type { Note } from "../../../geometry/curve";
import { boundingBox, type Point } from "../../../geometry/vector";
import { activeSketch } from "../../../store/editor";
import { useView } from "../../../store/view";
import { fitted, zoomed } from "../../../store/viewport";
import { IconButton } from "../../controls/buttons";

/** "3–4": the numbers of the points at both ends of a span. */
export function nameSpan(span: number): string {
  const { knots, closed } = activeSketch();
  const first = closed ? span : Math.min(span, knots.length - 2);
  return `${first + 1}–${((first + 1) % knots.length) + 1}`;
}

/** Makes the view hold some points, with as much room again around them. */
export const zoomTo = (points: readonly Point[]): void =>
  useView.setState((view) => zoomed(fitted(view, boundingBox(points)), 0.7));

export const isPositive = (value: number): string | false => value <= 0 && "must be above 0";

/** Stands in for a result that has not come. */
export const Waiting = ({ error }: { error: string | undefined }): ReactNode =>
  error ? (
    <p className="error" role="alert">
      {error}
    </p>
  ) : (
    <p className="remark">Working…</p>
  );

export const Warnings = ({ notes }: { notes: readonly Note[] }): ReactNode =>
  notes.length > 0 && (
    <ul className="measure-warnings" aria-label="Warnings" tabIndex={0}>
      {notes.map(({ message }, i) => (
        <li key={i}>{message}</li>
      ))}
    </ul>
  );

interface StepperProps {
  readonly noun: string;
  readonly value: number;
  readonly first: number;
  readonly last: number;
  onChange(value: number): void;
}

export function Stepper({ noun, value, first, last, onChange }: StepperProps): ReactNode {
  const name = noun.toLowerCase();
  return (
    <div className="row measure-stepper">
      <span className="row-label">
        {noun} {value} of {last}
      </span>
      <IconButton icon={ChevronLeft} label={`Previous ${name}`} onClick={() => onChange(Math.max(first, value - 1))} />
      <input
        type="range"
        aria-label={noun}
        min={first}
        max={last}
        value={value}
        onChange={(event) => onChange(event.target.valueAsNumber)}
      />
      <IconButton icon={ChevronRight} label={`Next ${name}`} onClick={() => onChange(Math.min(last, value + 1))} />
    </div>
  );
}
