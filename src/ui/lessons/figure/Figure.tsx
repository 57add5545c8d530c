import { Circle, CircleCheck } from "lucide-react";
import { useState, type ReactNode } from "react";
import { messageOf } from "../../../kernel/wording";
import { Swatch } from "../../controls/Swatch";
import { Chart } from "../../plots/Chart";
import type { Exhibit, Experiment } from "../lesson";
import { Board } from "./Board";
import "./figure.css";
import { openInEditor } from "./open";
import { keepSetup, useProgress } from "./progress";

interface Shown {
  readonly setup: object;
  readonly exhibit: Exhibit<object>;
  /** Since the last fresh start. A reader who goes on to try other things has not failed. */
  readonly wasSolved?: boolean;
  /** Why the last change was not made. */
  readonly refusal?: string;
}

function Task({ task, shown: { exhibit, wasSolved } }: { task: string; shown: Shown }): ReactNode {
  const { isSolved, feedback } = exhibit;
  const Icon = isSolved || wasSolved ? CircleCheck : Circle;
  return (
    <div className={isSolved ? "task solved" : "task"} role="group" aria-label="Task">
      <Icon size={20} aria-hidden />
      <p>
        <b>Task.</b> {task}
      </p>
      <p role="status">
        <b>{isSolved ? "Solved." : wasSolved ? "Solved earlier." : "Not yet."}</b> {feedback}
      </p>
    </div>
  );
}

function Controls({ exhibit, onChange }: { exhibit: Exhibit<object>; onChange(changes: object): void }): ReactNode {
  const { choices, sliders = [] } = exhibit;
  return (
    <>
      {choices && (
        <div className="segments" role="group" aria-label="What to show">
          {choices.map(({ label, isChosen, changes }) => (
            <button key={label} type="button" aria-pressed={isChosen} onClick={() => onChange(changes)}>
              {label}
            </button>
          ))}
        </div>
      )}
      {sliders.map(({ label, value, min, max, step, words, set }) => (
        <label key={label} className="row figure-slider">
          {label}
          <input
            type="range"
            {...{ value, min, max, step }}
            aria-label={label}
            aria-valuetext={words}
            onChange={({ target }) => onChange(set(target.valueAsNumber))}
          />
          <span>{words}</span>
        </label>
      ))}
    </>
  );
}

/** An experiment's task and its figure. Give it a key, so that another experiment starts afresh. */
export function Figure({ title, experiment }: { title: string; experiment: Experiment }): ReactNode {
  const [shown, setShown] = useState((): Shown => {
    const setup = useProgress.getState().setups.get(experiment) ?? experiment.start;
    return { setup, exhibit: experiment.run(setup) };
  });
  const { setup, exhibit, refusal } = shown;
  function show(next: object): void {
    const wasSolved = next !== experiment.start && (shown.wasSolved || shown.exhibit.isSolved);
    try {
      const exhibit = experiment.run(next);
      setShown({ setup: next, exhibit, wasSolved });
      keepSetup(experiment, next, exhibit.isSolved);
    } catch (error) {
      setShown({ ...shown, refusal: messageOf(error) });
    }
  }
  const onChange = (changes: object): void => show({ ...setup, ...changes });
  return (
    <>
      <Task task={experiment.task} shown={shown} />
      <figure className="figure">
        <Board description={experiment.description} exhibit={exhibit} onChange={onChange} />
        <ul className="figure-legend" aria-label="Legend">
          {exhibit.legend.map(([label, colour, look]) => (
            <li key={label}>
              <Swatch colour={colour} look={look} />
              {label}
            </li>
          ))}
        </ul>
        <div className="figure-body">
          {refusal && (
            <p className="error" role="alert">
              The figure stays as it was. {refusal}
            </p>
          )}
          <Controls exhibit={exhibit} onChange={onChange} />
          <dl className="readings">
            {exhibit.readings.map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd>{value}</dd>
              </div>
            ))}
          </dl>
        </div>
        {exhibit.chart && (
          <div className="figure-chart">
            <Chart spec={exhibit.chart} />
          </div>
        )}
        <div className="figure-actions">
          <button type="button" className="button" onClick={() => show(experiment.start)}>
            Start again
          </button>
          <button type="button" className="button" onClick={() => openInEditor(title, experiment, exhibit)}>
            Open in the editor
          </button>
        </div>
      </figure>
    </>
  );
}
