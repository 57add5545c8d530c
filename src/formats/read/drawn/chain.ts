import { angleBetween, between, scaled, type Vector } from "../space";
import { arriving, endOf, leaving, reversed, startOf, type Path } from "./path";

/** Only so many ends in one cell are compared, so that a heap of them in one place takes linear time. */
const MOST_COMPARED = 8;

interface End {
  readonly path: Path;
  readonly place: Vector;
  readonly isStart: boolean;
}

/** The free ends of paths, in cells of the size within which ends meet. */
class Ends {
  private readonly cells = new Map<string, End[]>();
  readonly used = new Set<Path>();

  constructor(
    paths: readonly Path[],
    private readonly reach: number,
  ) {
    for (const path of paths)
      for (const [place, isStart] of [
        [startOf(path), true],
        [endOf(path), false],
      ] as const) {
        const [key] = this.keys(place, 0);
        if (!this.cells.get(key)?.push({ path, place, isStart })) this.cells.set(key, [{ path, place, isStart }]);
      }
  }

  /** The cells that a box about a place touches. They are several times the reach, so that this is mostly one. */
  private keys(place: Vector, margin: number): string[] {
    const [xs, ys, zs] = place.map((value) => [
      ...new Set([-margin, margin].map((by) => Math.round((value + by) / (4 * this.reach)))),
    ]);
    return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x} ${y} ${z}`)));
  }

  near(place: Vector): End[] {
    return this.keys(place, this.reach).flatMap((key) => {
      const cell = this.cells.get(key) ?? [];
      const last = cell.splice(-MOST_COMPARED).filter(({ path }) => !this.used.has(path));
      while (cell.length && last.length < MOST_COMPARED) {
        const end = cell.pop()!;
        if (!this.used.has(end.path)) last.unshift(end);
      }
      cell.push(...last);
      return last.filter((end) => between(end.place, place) <= this.reach);
    });
  }
}

/** Lower is better: at a fork, the nearest end, then the same layer, the same kind of stroke, and the least turn. */
function costOf(from: Path, { path, place, isStart }: End, reach: number): number {
  const [last, next] = [from.strokes.at(-1)!, path.strokes.at(isStart ? 0 : -1)!];
  const turn = angleBetween(arriving(last), isStart ? leaving(next) : scaled(arriving(next), -1));
  return (
    (2000 * between(place, endOf(from))) / reach +
    400 * +(path.name !== from.name) +
    200 * +(next.kind !== last.kind) +
    turn
  );
}

/** Joins open paths whose ends are within `reach`, reversing those that run the other way. */
export function chained(paths: readonly Path[], reach: number): Path[] {
  const isRing = (first: Path, last: Path): boolean =>
    between(startOf(first), endOf(last)) <= reach &&
    (first !== last || between(startOf(first), first.strokes[first.strokes.length >> 1].at(0.5)) > reach);
  const isClosed = (path: Path): boolean => path.closed || isRing(path, path);
  const ends = new Ends(
    paths.filter((path) => !isClosed(path)),
    reach,
  );

  const extend = (chain: Path[]): boolean => {
    for (;;) {
      const from = chain.at(-1)!;
      const options = ends.near(endOf(from));
      // Strokes shorter than the reach are back at their start at once, and go on all the same.
      const gap = between(startOf(chain[0]), endOf(from));
      const hasNearer = options.some(({ place }) => between(place, endOf(from)) < gap);
      if (
        !hasNearer &&
        isRing(chain[0], from) &&
        between(startOf(chain[0]), endOf(chain[(chain.length - 1) >> 1])) > reach
      )
        return true;
      if (!options.length) return false;
      const next = options.reduce((a, b) => (costOf(from, b, reach) < costOf(from, a, reach) ? b : a));
      ends.used.add(next.path);
      chain.push(next.isStart ? next.path : reversed(next.path));
    }
  };

  // Curves lead, so that a construction line between the ends of an outline is not taken for one of its sides.
  const isLine = ({ strokes }: Path): number => +(strokes.length === 1 && strokes[0].kind === "line");
  return paths
    .toSorted((a, b) => isLine(a) - isLine(b))
    .flatMap((path) => {
      if (isClosed(path)) return { ...path, closed: true };
      if (ends.used.has(path)) return [];
      ends.used.add(path);
      const ahead = [path];
      if (extend(ahead)) return { ...path, closed: true, strokes: ahead.flatMap(({ strokes }) => strokes) };
      const behind = [reversed(path)];
      extend(behind);
      return {
        ...path,
        strokes: [...behind.slice(1).reverse().map(reversed), ...ahead].flatMap(({ strokes }) => strokes),
      };
    });
}
