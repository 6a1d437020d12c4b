import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { wouldOverwrite } from "../messages/files.js";
import { fileProblem, onDisk } from "./files.js";

/** What a run leaves for the next one. */
interface Memory {
  version: 1;
  marks: [string, string][];
  overrides?: string;
  /** Of each file that we wrote, to tell it from one that a person has edited. */
  hashes: Record<string, string>;
}

const MEMORY = ".kraft-grader.json";
const hashOf = (content: Uint8Array) => createHash("sha256").update(content).digest("hex").slice(0, 16);

export function recall(folder: string): Memory | undefined {
  try {
    const memory = JSON.parse(readFileSync(join(folder, MEMORY), "utf8"));
    return Array.isArray(memory.marks) && memory.hashes ? memory : undefined;
  } catch {
    return undefined;
  }
}

/** Writes everything aside, then moves it into place, so that a run that is killed leaves the last one whole. */
export function publish(
  folder: string,
  files: Iterable<[string, string]>,
  memory: Pick<Memory, "marks" | "overrides">,
  before: Memory["hashes"] = {},
  force = false,
): void {
  const [stage, feedback] = [join(folder, ".staging"), join(folder, "feedback")];
  const isOurs = (name: string) =>
    before[name] !== undefined && before[name] === hashOf(readFileSync(join(folder, name)));
  onDisk(folder, () => {
    rmSync(stage, { recursive: true, force: true });
    mkdirSync(join(stage, "feedback"), { recursive: true });
    try {
      const hashes: Memory["hashes"] = {};
      for (const [name, text] of files) {
        const content = Buffer.from(text);
        const path = join(folder, name);
        hashes[name] = hashOf(content);
        if (!force && existsSync(path) && !isOurs(name) && !readFileSync(path).equals(content))
          throw fileProblem(path, "exists", wouldOverwrite);
        writeFileSync(join(stage, name), content);
      }
      for (const name of existsSync(feedback) ? readdirSync(feedback).map((page) => `feedback/${page}`) : []) {
        if (!hashes[name] && !isOurs(name)) cpSync(join(folder, name), join(stage, name), { recursive: true });
      }
      // A worksheet from an earlier run stays, and stays ours to replace.
      const kept = Object.entries(before).filter(([name]) => !name.startsWith("feedback/"));
      writeFileSync(
        join(stage, MEMORY),
        JSON.stringify({ version: 1, ...memory, hashes: { ...Object.fromEntries(kept), ...hashes } }, sortedKeys),
      );
      const names = readdirSync(stage).sort().reverse();
      if (existsSync(feedback)) renameSync(feedback, join(stage, ".old"));
      for (const name of names) renameSync(join(stage, name), join(folder, name));
    } finally {
      rmSync(stage, { recursive: true, force: true });
    }
  });
}

const sortedKeys = (key: string, value: unknown) =>
  key === "hashes" ? Object.fromEntries(Object.entries(value as object).sort()) : value;
