import { useId, useState, type ReactNode } from "react";
import { parseTyped } from "../../formats/number";
import { closeDialog, Dialog, showDialog } from "../controls/Dialog";
import { Row, Select } from "../controls/fields";
import "./blade.css";

interface Labelled {
  readonly label: string;
  readonly help?: string;
}

interface NumberQuestion extends Labelled {
  readonly value: number;
  readonly unit?: string;
  /** What is wrong with a number, as in "must be above 0", or nothing. */
  check?(value: number): string | false;
}

interface ChoiceQuestion extends Labelled {
  readonly value: string;
  /** With fewer than two, it is not asked. */
  readonly options: readonly (readonly [value: string, label: string])[];
}

type Questions = Readonly<Record<string, NumberQuestion | ChoiceQuestion>>;
type Answers<Asked extends Questions> = {
  readonly [Key in keyof Asked]: Asked[Key] extends ChoiceQuestion ? string : number;
};

interface Form<Asked extends Questions> {
  readonly title: string;
  /** The name of the button that does it. */
  readonly verb: string;
  /** `chosen` holds the choices made so far. An answer that is typed stands until its question's value changes. */
  questions(chosen: Readonly<Record<string, string | undefined>>): Asked;
  readonly remark?: string;
  apply(answers: Answers<Asked>): unknown;
}

const SHOWN_DIGITS = 6;
const shown = (value: number | string): string =>
  typeof value === "string" ? value : String(Number(value.toPrecision(SHOWN_DIGITS)));

export const mustBePositive = (value: number): string | false => value <= 0 && "must be above 0";
export const mustBeWithin =
  (low: number, high: number) =>
  (value: number): string | false =>
    (value < low || value > high) && `must be from ${shown(low)} to ${shown(high)}`;

function FormDialog<Asked extends Questions>({ title, verb, questions, remark, apply }: Form<Asked>): ReactNode {
  const id = useId();
  const [chosen, setChosen] = useState<Record<string, string>>({});
  const [typed, setTyped] = useState<Record<string, { over: number; text: string } | undefined>>({});
  const rows = Object.entries(questions(chosen)).map(([key, question]) => {
    if ("options" in question) return { key, question, text: "", answer: chosen[key] ?? question.value, fault: false };
    const text = typed[key]?.over === question.value ? typed[key].text : undefined;
    const answer = text === undefined ? question.value : parseTyped(text);
    const fault = Number.isNaN(answer) ? "must be a number" : question.check?.(answer);
    return { key, question, text: text ?? shown(answer), answer, fault: fault && `${question.label} ${fault}.` };
  });
  const fault = rows.find((row) => row.fault)?.fault;
  const submit = (event: { preventDefault(): void }): void => {
    event.preventDefault();
    closeDialog();
    apply(Object.fromEntries(rows.map(({ key, answer }) => [key, answer])) as Answers<Asked>);
  };
  const actions = (
    <>
      <button className="button" onClick={closeDialog}>
        Cancel
      </button>
      <button className="button primary" type="submit" form={id} disabled={Boolean(fault)}>
        {verb}
      </button>
    </>
  );
  return (
    <Dialog title={title} actions={actions}>
      <form id={id} className="blade-form" onSubmit={submit}>
        {rows.map(({ key, question, text, answer, fault }) =>
          "options" in question ? (
            question.options.length > 1 && (
              <Row key={key} label={question.label} help={question.help}>
                <Select
                  label={question.label}
                  value={String(answer)}
                  options={question.options}
                  onChange={(value) => setChosen({ ...chosen, [key]: value })}
                />
              </Row>
            )
          ) : (
            <Row key={key} label={question.label} help={question.help} unit={question.unit}>
              <input
                type="text"
                className="number"
                autoComplete="off"
                aria-label={question.label}
                aria-invalid={Boolean(fault)}
                value={text}
                onChange={({ target }) => setTyped({ ...typed, [key]: { over: question.value, text: target.value } })}
              />
            </Row>
          ),
        )}
      </form>
      {remark && <p className="remark">{remark}</p>}
      {fault && (
        <p className="error" role="alert">
          {fault}
        </p>
      )}
    </Dialog>
  );
}

/** Asks for a few numbers and choices, and applies them once all are sound. */
export const ask = <Asked extends Questions>(form: Form<Asked>): void =>
  showDialog(<FormDialog key={form.title} {...form} />);
