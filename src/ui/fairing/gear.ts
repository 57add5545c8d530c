/** Turns the pointer's travel into a value, slowly within an interval that is too narrow to hit, and one to one outside. */
export interface Gear {
  /** How many times the interval is magnified. */
  readonly gain: number;
  valueAt(pointer: number): number;
  pointerAt(value: number): number;
}

/** A gear that gives the interval at least `room` of travel, and is at rest where pointer and value are both `start`. */
export function gearOf(low: number, high: number, room: number, start: number): Gear {
  const gain = high - low > 0 && high - low < room ? room / (high - low) : 1;
  if (gain === 1) return { gain, valueAt: (pointer) => pointer, pointerAt: (value) => value };
  const stretched = (value: number): number => value + (gain - 1) * (Math.min(Math.max(value, low), high) - low);
  const shift = stretched(start) - start;
  return {
    gain,
    pointerAt: (value) => stretched(value) - shift,
    valueAt(pointer) {
      const along = pointer + shift;
      return along - (1 - 1 / gain) * Math.min(Math.max(along - low, 0), room);
    },
  };
}
