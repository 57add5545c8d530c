import { listedPoints } from "../formats/read";
import { EXIT, UsageError, type Command } from "./command";
import { INPUT_FLAGS, readInput, settingsFrom } from "./input";

export const points: Command = {
  name: "points",
  operands: "FILE…",
  summary:
    'Prints the points as read, "x y" to a line, with an empty line between curves. Two files may be the sides of one blade.',
  flags: INPUT_FLAGS,
  async run(paths, flags, terminal) {
    if (!paths.length) throw new UsageError("Name the file to read.");
    const { outlines } = await readInput(paths, settingsFrom(flags), terminal);
    const blocks = outlines.map((outline) =>
      listedPoints(outline)
        .map(([x, y]) => `${x} ${y}\n`)
        .join(""),
    );
    await terminal.print(blocks.filter(Boolean).join("\n"));
    return EXIT.done;
  },
};
