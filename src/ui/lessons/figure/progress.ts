import { create } from "zustand";
import type { Experiment } from "../lesson";

/** How the reader left each figure, and which tasks they have solved. It lasts until the page is closed. */
export const useProgress = create<{
  readonly setups: ReadonlyMap<Experiment, object>;
  readonly solved: ReadonlySet<Experiment>;
}>(() => ({ setups: new Map(), solved: new Set() }));

export const keepSetup = (experiment: Experiment, setup: object, isSolved: boolean): void =>
  useProgress.setState(({ setups, solved }) => ({
    setups: new Map(setups).set(experiment, setup),
    solved: isSolved ? new Set(solved).add(experiment) : solved,
  }));
