import { readFiles, type InputFile, type Reading } from "../../formats/read";

export const IMPORT_JOBS = { readFiles: (files: readonly InputFile[]): Promise<Reading> => readFiles(files) };
