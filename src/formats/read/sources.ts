import type { Choices } from "./choices";
import { checkSizes } from "./limits";
import type { InputFile, Reading } from "./reading";

/** A file that is not loaded yet, such as a browser's `File`. */
export interface Source {
  readonly name: string;
  readonly size: number;
  arrayBuffer(): Promise<ArrayBuffer>;
}

async function load(source: Source): Promise<InputFile> {
  try {
    return { name: source.name, bytes: new Uint8Array(await source.arrayBuffer()) };
  } catch (cause) {
    throw new Error(`${source.name} cannot be read: it is a folder, or it has changed or moved.`, { cause });
  }
}

/** `readFiles`, which loads neither the files nor the readers until their sizes are known to be within the limit. */
export async function readSources(sources: readonly Source[], choices: Choices): Promise<Reading> {
  checkSizes(sources);
  const [{ readFiles }, files] = await Promise.all([import("."), Promise.all(sources.map(load))]);
  return readFiles(files, choices);
}
