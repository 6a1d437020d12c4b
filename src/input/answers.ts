import * as say from "../messages/files.js";
import { findUnbalanced } from "./mend.js";
import { finder, nearest } from "./names.js";
import { entriesOf, isBlank, type Node, type Scalar, scalar, textOf, withoutComments } from "./node.js";
import { attempt, Problem } from "./problem.js";
import type { Form } from "./shape.js";
import { headerKey, KEY_LINE, type Submission } from "./submission.js";
import { parseYaml, unquoted } from "./yaml.js";

export interface Answer {
  /** The line that names the part. */
  line: number;
  value: Node | Problem;
}

interface Slot {
  id: string;
  form: Form;
}

interface Piece {
  key: Scalar;
  part?: number;
  /** What follows the colon, then the later lines. */
  lines: string[];
}

/** Cuts a document at the lines that name a part, however they are indented, so that an error stays in its answer. */
function cut(
  { text, line }: Submission,
  parts: readonly Slot[],
  findPart: (key: string) => number | undefined,
): Piece[] {
  const rows = text.split("\n").map((content, row) => {
    const [, indent, typed, rest] = KEY_LINE.exec(content) ?? [];
    const key = typed ? scalar(unquoted(typed), { line: line + row, column: indent.length + 1 }) : undefined;
    return { content, key, rest, part: key && findPart(key.text) };
  });
  const mentions = parts.map(() => 0);
  for (const { part } of rows) if (part !== undefined) mentions[part]++;
  const unmentioned = parts.filter((_, i) => !mentions[i]).map(({ id }) => id);
  const findSymbol = parts.map(({ form }) => finder("symbols" in form ? form.symbols : []));

  const pieces: Piece[] = [];
  for (const { content, key, rest, part } of rows) {
    const last = pieces.at(-1);
    let starts = Boolean(key);
    if (key && last?.part !== undefined) {
      const deeper = key.column > last.key.column;
      const isSymbol = findSymbol[last.part](key.text) !== undefined;
      const isProse = parts[last.part].form.type === "prose";
      if (isProse && !deeper && part === undefined)
        starts = Boolean(headerKey(key.text) ?? nearest(key.text, unmentioned));
      else if (deeper) starts = part !== undefined && mentions[part] === 1 && !isSymbol && !isProse;
      else starts = !isSymbol || parts[part ?? -1]?.id === key.text || withoutComments(last.lines[0]).trim() !== "";
    } else if (key && last && !headerKey(last.key.text) && key.column > last.key.column) {
      // Under a misspelt part, a symbol is no part; under a misspelt `answers`, a part is.
      starts = part !== undefined && last.key.column === pieces[0].key.column;
    }
    if (key && starts) pieces.push({ key, part, lines: [rest] });
    else last?.lines.push(content);
  }
  return pieces;
}

function readPiece({ key, lines }: Piece, form: Form, whole?: Node): Node | Problem {
  const text = lines.map((content, i) => (i ? ` ${content}` : content)).join("\n");
  const parsed = attempt(() => parseYaml(`_: ${text}`, key.line));
  if (!(parsed instanceof Problem)) return entriesOf(parsed)[0].value;
  if (parsed.code === "limit") return parsed;
  if (whole && !isBlank(whole) && text.includes("*")) return whole;
  if (form.type === "prose") return scalar(text.replace(/^ *(?:#.*)?\n?/gm, ""), key);
  const typed = withoutComments(text);
  const skipped = typed.slice(0, typed.search(/\S/)).split("\n").length - 1;
  const place = { line: key.line + skipped, column: key.column };
  return findUnbalanced(`${key.text}:${text}`, key.line) ?? scalar(typed.trim(), place);
}

const isFilled = ({ value }: Answer) => value instanceof Problem || !isBlank(value);

/** The answer to each part, in the parts' order, and the keys that name no part. */
export function answersOf(submission: Submission, parts: readonly Slot[]) {
  const findPart = finder(parts.map(({ id }) => id));
  const collect = (found: { key: Scalar; part?: number; read: (part: number) => Node | Problem }[]) => {
    const answers = new Array<Answer | undefined>(parts.length).fill(undefined);
    const strays: Scalar[] = [];
    for (const { key, part, read } of found) {
      const earlier = answers[part ?? -1];
      if (part === undefined) strays.push(key);
      else if (!(earlier?.value instanceof Problem)) {
        const answer = { line: key.line, value: read(part) };
        if (!earlier || !isFilled(earlier)) answers[part] = answer;
        else if (
          isFilled(answer) &&
          (answer.value instanceof Problem || textOf(answer.value) !== textOf(earlier.value))
        ) {
          earlier.value = new Problem("repeated-key", say.answeredTwice(earlier.line, key.line), key);
        }
      }
    }
    return { answers, strays };
  };

  const block = submission.answers;
  const entries = block?.kind === "list" ? block.items.flatMap(entriesOf) : entriesOf(block);
  const tidy = collect(entries.map(({ key, value }) => ({ key, part: findPart(key.text), read: () => value })));
  // A stray line may be the rest of a proof.
  const settled = !tidy.strays.length || parts.every(({ form }) => form.type !== "prose");
  if (settled && tidy.answers.every((answer) => answer && isFilled(answer))) return tidy;
  // With one part there is no need to name it.
  const [{ form }] = parts;
  const bySymbol = "symbols" in form && entries.length > 0 && finder(form.symbols)(entries[0].key.text) !== undefined;
  const unnamed =
    block?.kind === "list" && !entries.length
      ? true
      : bySymbol || (block?.kind === "scalar" && /^[^\n:=]+$/.test(block.text));
  if (block && parts.length === 1 && !tidy.answers[0] && unnamed)
    return { answers: [{ line: block.line, value: block }], strays: [] };
  if (block?.kind === "mapping" && block.flow) return tidy;

  const pieces = cut(submission, parts, findPart);
  const outermost = pieces[0]?.key.column;
  const named = pieces.filter(
    ({ key, part }) => !headerKey(key.text) || (part !== undefined && key.column > outermost),
  );
  const found = named.map((piece) => {
    const whole = tidy.answers[piece.part ?? -1]?.value;
    return {
      ...piece,
      read: (part: number) => readPiece(piece, parts[part].form, whole instanceof Problem ? undefined : whole),
    };
  });
  const { answers, strays } = collect(found);
  return { answers: answers.map((answer, i) => answer ?? tidy.answers[i]), strays };
}
