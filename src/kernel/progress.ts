/** Told the share of some long work that is done, from 0 to 1. */
export type Progress = (share: number) => void;
