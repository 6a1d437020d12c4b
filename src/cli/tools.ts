import { check, solve } from "./author.js";
import { guarded, type Options } from "./console.js";

export const commands = { check, solve, practice: check, assign: check, class: check, init: check, page: check };

/** Catches its own problems: each bundle has its own copy of every class. */
export const run = (name: keyof typeof commands, operands: string[], options: Options) =>
  guarded(options, () => commands[name](operands, options));
