import type { Feature } from "./feature";

let features: readonly Feature[] = [];

/** Called once, before anything is drawn. So the lists never change, and hooks may be called over them. */
export function register(all: readonly Feature[]): void {
  features = all;
  for (const feature of all) feature.start?.();
}

type Item<Value> = Value extends readonly (infer Element)[] ? Element : Value;

/** Everything of one kind that the features offer. */
export const allOf = <Kind extends keyof Feature>(kind: Kind): Item<NonNullable<Feature[Kind]>>[] =>
  features.flatMap((feature): unknown => feature[kind] ?? []) as Item<NonNullable<Feature[Kind]>>[];
