const MOST_STRETCHES = 6;

/** "point 3" or "points 3–5 and 9", counting from 1 as people do. */
export function namePoints(indices: readonly number[]): string {
  const sorted = [...new Set(indices)].sort((a, b) => a - b);
  const stretches: string[] = [];
  let i = 0;
  for (; i < sorted.length && stretches.length < MOST_STRETCHES; i++) {
    const first = sorted[i];
    if (sorted[i + 2] === first + 2) while (sorted[i + 1] === sorted[i] + 1) i++;
    stretches.push(sorted[i] === first ? `${first + 1}` : `${first + 1}–${sorted[i] + 1}`);
  }
  if (i < sorted.length) stretches.push(`${sorted.length - i} more`);
  const list = stretches.length > 1 ? `${stretches.slice(0, -1).join(", ")} and ${stretches.at(-1)}` : stretches[0];
  return `${sorted.length === 1 ? "point" : "points"} ${list}`;
}

/** "12,000". Formatting by locale is slow enough to show in a drag, so it is kept for the numbers that need it. */
export const inFigures = (count: number): string => (count < 1000 ? String(count) : count.toLocaleString("en"));

/** "1 point", "2 points". */
export const counted = (count: number, one: string, many: string = `${one}s`): string =>
  `${inFigures(count)} ${count === 1 ? one : many}`;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
