import { useState, type InputHTMLAttributes, type ReactNode } from "react";
import { parseTyped } from "../../formats/number";
import { notify } from "../../store/notices";
import { Tip } from "./Tip";

/** A label, one control, and perhaps its unit. */
export function Row({
  label,
  help,
  unit,
  children,
}: {
  label: string;
  help?: string;
  unit?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Tip text={help}>
      <label className="row">
        <span className="row-label">{label}</span>
        {children}
        {unit && <span className="unit">{unit}</span>}
      </label>
    </Tip>
  );
}

interface SelectProps<Value extends string> {
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, label: string])[];
  /** Needed outside a `Row`. */
  readonly label?: string;
  onChange(value: Value): void;
}

export function Select<Value extends string>({ value, options, label, onChange }: SelectProps<Value>): ReactNode {
  return (
    <select aria-label={label} value={value} onChange={(event) => onChange(event.target.value as Value)}>
      {options.map(([option, text]) => (
        <option key={option} value={option}>
          {text}
        </option>
      ))}
    </select>
  );
}

export function Check({
  checked,
  onChange,
  help,
  children,
}: {
  checked: boolean;
  onChange(checked: boolean): void;
  help?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Tip text={help}>
      <label className="check">
        <input type="checkbox" checked={checked} onChange={(event) => onChange(event.target.checked)} />
        {children}
      </label>
    </Tip>
  );
}

type InputProps = Omit<InputHTMLAttributes<HTMLInputElement>, "value" | "onChange">;

/** Takes its text on Enter or on leaving it; Escape takes the typing back. */
export function TextField({
  label,
  value,
  onCommit,
  ...rest
}: InputProps & { label: string; value: string; onCommit(text: string): void }): ReactNode {
  const [draft, setDraft] = useState<string | null>(null);
  const commit = (): void => {
    if (draft !== null && draft !== value) onCommit(draft);
    setDraft(null);
  };
  return (
    <input
      {...rest}
      type="text"
      autoComplete="off"
      spellCheck={false}
      aria-label={label}
      value={draft ?? value}
      data-is-draft={draft !== null}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={commit}
      onKeyDown={({ key }) => (key === "Enter" ? commit() : key === "Escape" && setDraft(null))}
    />
  );
}

interface NumberFieldProps extends InputProps {
  readonly label: string;
  readonly value: number | undefined;
  /** Significant digits shown. */
  readonly digits?: number;
  /** What is wrong with a number, as in "must be above 0", or nothing. */
  check?(value: number): string | false | undefined;
  onCommit(value: number): void;
  /** If given, the field may be left empty. */
  onClear?(): void;
}

export function NumberField({
  label,
  value,
  digits = 9,
  check,
  onCommit,
  onClear,
  ...rest
}: NumberFieldProps): ReactNode {
  const commit = (text: string): void => {
    if (!text.trim() && onClear) return onClear();
    const typed = parseTyped(text);
    const fault = Number.isNaN(typed) ? "must be a number" : check?.(typed);
    if (fault) notify("error", `${label} ${fault}, and "${text}" is not. It keeps its value.`);
    else onCommit(typed);
  };
  const shown = value === undefined ? "" : String(Number(value.toPrecision(digits)));
  return <TextField {...rest} className="number" label={label} value={shown} onCommit={commit} />;
}
