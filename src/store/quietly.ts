/** The result of `work`, or null if it throws, as any touch of web storage does where that is full or forbidden. */
export function quietly<T>(work: () => T): T | null {
  try {
    return work();
  } catch {
    return null;
  }
}
