export const FORMAT = "evolute";

type Fields = Readonly<Record<string, unknown>>;
export type Migration = (file: Fields) => Fields;

/**
 * Entry n − 1 turns a file of version n into one of version n + 1. Any change to what a file may hold adds an entry
 * here and a saved file to `test/project/`; the entries before it never change.
 */
const MIGRATIONS: readonly Migration[] = [];

export const VERSION = MIGRATIONS.length + 1;

/** A file of `version`, in the form of the newest. */
export const migrated = (file: Fields, version: number, migrations: readonly Migration[] = MIGRATIONS): Fields =>
  migrations.slice(version - 1).reduce((older, migration) => migration(older), file);
