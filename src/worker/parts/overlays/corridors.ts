import { innerOf, outerOf, type Inner, type Outer } from "../../../kernel/corridor/corridor";
import type { Context } from "../../context";

export const outerIn = (context: Context): Outer => context.once(outerOf, () => outerOf(context.unpinned));
export const innerIn = (context: Context): Inner => context.once(innerOf, () => innerOf(context.fair));
