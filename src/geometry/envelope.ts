import { grown } from "./grow";

/** A pivot below this share of its diagonal entry is rounding error, and is raised to it. */
const LEAST_PIVOT = 1e-15;

/**
 * A symmetric positive definite matrix that stores each row from its first non-zero to the diagonal. LDLᵀ fills in
 * nothing outside that envelope, so banded and cyclic banded systems both solve in linear time.
 */
export class EnvelopeMatrix {
  size: number = 0;
  /** Entry (i, j), j ≤ i, is `entries[base[i] + j]`. */
  entries: Float64Array = new Float64Array(0);
  base: Int32Array = new Int32Array(0);
  private first: Int32Array = new Int32Array(0);
  private used: number = 0;

  /** Starts a diagonal matrix; `reach` widens it, and `layOut` makes it ready for entries. */
  reset(size: number): void {
    this.size = size;
    this.first = grown(this.first, size);
    this.base = grown(this.base, size);
    for (let i = 0; i < size; i++) this.first[i] = i;
  }

  reach(row: number, column: number): void {
    if (column < this.first[row]) this.first[row] = column;
  }

  layOut(): void {
    this.used = 0;
    for (let i = 0; i < this.size; i++) {
      this.base[i] = this.used - this.first[i];
      this.used += i - this.first[i] + 1;
    }
    this.entries = grown(this.entries, this.used);
  }

  clear(): void {
    this.entries.fill(0, 0, this.used);
  }

  /** Overwrites the entries with L, and the diagonal with 1/D. */
  factor(): void {
    const { entries, base, first, size } = this;
    for (let i = 0; i < size; i++) {
      const row = base[i];
      const from = first[i];
      for (let j = from + 1; j < i; j++) {
        const other = base[j];
        let sum = entries[row + j];
        for (let k = Math.max(from, first[j]); k < j; k++) sum -= entries[row + k] * entries[other + k];
        entries[row + j] = sum;
      }
      const diagonal = entries[row + i];
      let pivot = diagonal;
      for (let j = from; j < i; j++) {
        const multiplier = entries[row + j] * entries[base[j] + j];
        pivot -= multiplier * entries[row + j];
        entries[row + j] = multiplier;
      }
      entries[row + i] = 1 / Math.max(pivot, LEAST_PIVOT * diagonal);
    }
  }

  /** Replaces the right-hand side with the solution. The matrix must be factored. */
  solve(x: Float64Array): void {
    const { entries, base, first, size } = this;
    for (let i = 0; i < size; i++) {
      let sum = x[i];
      for (let j = first[i], row = base[i]; j < i; j++) sum -= entries[row + j] * x[j];
      x[i] = sum;
    }
    for (let i = 0; i < size; i++) x[i] *= entries[base[i] + i];
    for (let i = size - 1; i > 0; i--) {
      const value = x[i];
      for (let j = first[i], row = base[i]; j < i; j++) x[j] -= entries[row + j] * value;
    }
  }
}
