import { parseArgs } from "node:util";
import { version } from "../../package.json";
import { messageOf } from "../kernel/wording";
import { EXIT, UsageError, type Command, type ExitCode, type Flags } from "./command";
import { convert } from "./convert";
import { COMMON_FLAGS, helpFor } from "./help";
import { points } from "./points";
import { report } from "./report";
import { serve } from "./serve";
import type { Terminal } from "./terminal";

const COMMANDS: readonly Command[] = [serve, points, report, convert];

/** Strict parsing would refuse "--tolerance -1" as ambiguous, and word its other refusals for programmers. */
function parse(args: string[], command: Command): { operands: string[]; flags: Flags } {
  const options = { ...command.flags, ...COMMON_FLAGS };
  const { positionals, values, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value } = token;
    if (!Object.hasOwn(options, name)) {
      const owner = COMMANDS.find(({ flags }) => Object.hasOwn(flags, name));
      const hint = owner ? ` here: it belongs to "${`evolute ${owner.name}`.trim()}"` : "";
      throw new UsageError(`There is no option ${rawName}${hint}.`);
    }
    if (options[name].type === "boolean" && value !== undefined) throw new UsageError(`${rawName} takes no value.`);
    if (options[name].type === "string" && (value === undefined || value.startsWith("--")))
      throw new UsageError(`${rawName} needs a value.`);
  }
  return { operands: positionals, flags: values as Flags };
}

/** Does what the arguments ask. Every failure ends as a message and an exit code. */
export async function run(args: readonly string[], terminal: Terminal): Promise<ExitCode> {
  const words = args[0] === "help" ? [...args.slice(1), "--help"] : [...args];
  const named = COMMANDS.find(({ name }) => name && name === words[0]);
  const command = named ?? serve;
  try {
    if (!named && words.length && !words[0].startsWith("-"))
      throw new UsageError(`There is no command "${words[0]}". The commands are points, report and convert.`);
    const { operands, flags } = parse(words.slice(named ? 1 : 0), command);
    if (!flags.help && !flags.version) return await command.run(operands, flags, terminal);
    await terminal.print(flags.help ? helpFor(command, COMMANDS) : `${version}\n`);
    return EXIT.done;
  } catch (error) {
    terminal.tell(`evolute: ${messageOf(error)}`);
    if (!(error instanceof UsageError)) return EXIT.failed;
    terminal.tell(`See "${["evolute", named?.name, "--help"].filter(Boolean).join(" ")}".`);
    return EXIT.misused;
  }
}
