import { clip } from "../document/clip.js";
import * as say from "../messages/files.js";
import type { Text } from "../messages/text.js";
import type { Place } from "./node.js";

/** An error or a warning, as plain data. */
export interface Diagnostic extends Partial<Place> {
  file?: string;
  code: string;
  message: Text;
  excerpt?: string;
}

export interface TextFile {
  name: string;
  text: string;
}

/** Bad input. Anything else that is thrown is a fault of ours. */
export class Problem extends Error {
  file?: TextFile;

  constructor(
    readonly code: string,
    public text: Text,
    public place?: Place,
  ) {
    super(text.en);
  }
}

/** Gives a place and a file to any problem that lacks them. */
export function located<T>(place: Place | undefined, work: () => T, file?: TextFile): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem && !error.file) [error.place, error.file] = [error.place ?? place, file];
    throw error;
  }
}

/** Names the file of any problem that lacks one. A bare name will do before the file's text is known. */
export const inFile = <T>(file: TextFile | string, work: () => T) =>
  located(undefined, work, typeof file === "string" ? { name: file, text: "" } : file);

/** The result, or the problem that stopped it. */
export function attempt<T>(work: () => T): T | Problem {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return error;
    throw error;
  }
}

export function diagnose(error: unknown, name?: string): Diagnostic {
  if (!(error instanceof Problem)) return { file: name, code: "internal", message: say.internal(String(error)) };
  const { code, text: message, place, file } = error;
  const line = place && file?.text.split("\n", place.line)[place.line - 1];
  const excerpt = line?.trim() ? clip(line, 120) : undefined;
  return { file: file?.name ?? name, line: place?.line, column: place?.column, code, message, excerpt };
}

export const LIMITS = {
  symbols: 65_536,
  wordLength: 1024,
  exponent: 1024,
  numberLength: 1024,
  numberBits: 16_384,
  sourceBits: 2 ** 28,
  message: 1_000_000,
  fileBytes: 8 * 2 ** 20,
  scalars: 300_000,
  tokens: 1_500_000,
  nesting: 64,
  zipFiles: 50_000,
  zipBytes: 512 * 2 ** 20,
};

export function limit(name: keyof typeof LIMITS, amount: number, place?: Place): void {
  if (amount > LIMITS[name]) throw new Problem("limit", say.overLimit(say.limits[name]), place);
}
