import { lz77Encode, packTokens } from "../coding/lz77.js";
import { once } from "../coding/memo.js";
import { numbered } from "../input/names.js";
import { entriesOf, fieldsOf, list, type Mapping, mapping, type Node, scalar } from "../input/node.js";
import { attempt, Problem } from "../input/problem.js";
import { writeMessage } from "../input/strings.js";
import { writeTokens } from "../input/tuples.js";
import { drawNeeds } from "../messages/author.js";
import { type Fields, Givens, readAlphabet } from "../questions/givens.js";
import { readCoder } from "../questions/lz77.js";
import { Dice, fingerprint } from "./dice.js";
import { drawCode, drawLengths } from "./draw-code.js";
import { drawSources, writeWeights } from "./draw-source.js";
import type { MessageSpec, Template } from "./template.js";

const letters = (n: number) => (n > 26 ? numbered(n) : [..."abcdefghijklmnopqrstuvwxyz".slice(0, n)]);

/** Symbols by index, with repeats for a dictionary coder to find. */
function drawMessage(dice: Dice, { length = [8, 12] }: MessageSpec, n: number): number[] {
  const size = dice.between(...length);
  const message = dice.shuffled([...letters(n).keys()]).slice(0, 2);
  while (message.length < size) {
    const distance = dice.between(1, Math.min(message.length, 6));
    const copied = dice.between(0, 2) ? 0 : dice.between(2, 3);
    for (let k = 0; k < copied; k++) message.push(message[message.length - distance]);
    message.push(dice.between(0, n - 1));
  }
  return message.slice(0, size);
}

const valuesOf = (node: Node): unknown =>
  node.kind === "scalar"
    ? node.text
    : (node.kind === "list" ? node.items : node.entries.map(({ value }) => value)).map(valuesOf);

/** One student's givens, in place of `random`. */
export function drawVariant(
  id: string,
  student: string,
  template: Template,
  root: Mapping,
): { root: Mapping; variant: string } {
  const top = fieldsOf(root);
  const alphabet = readAlphabet([top]);
  const D = alphabet.length;
  const dice = new Dice([id.normalize("NFC"), student.normalize("NFC").toLowerCase(), D, template]);
  const drawn: Fields = new Map();
  const scope = { sources: fieldsOf(top.get("sources")), codes: fieldsOf(top.get("codes")), parts: new Map() };
  // The coder's settings stand at the top level, or else in the first part that has them.
  const givens = new Givens(
    [drawn, top, ...entriesOf(top.get("parts")).map(({ value }) => once(value, "fields", () => fieldsOf(value)))],
    scope,
  );
  const alphabetSize = ({ symbols = [3, 4] }: MessageSpec) => dice.between(...symbols);
  const hasOwnSymbols = top.has("source") || top.has("text") || template.text;
  const table = (values: (string | number)[]) => {
    const cells = values.map((value) => scalar(value));
    return hasOwnSymbols
      ? list(cells)
      : mapping(
          letters(cells.length).map((name, i) => [name, cells[i]]),
          true,
        );
  };

  if (template.text) {
    const n = alphabetSize(template.text);
    drawn.set("text", writeMessage(drawMessage(dice, template.text, n), letters(n)));
  }
  let weights: bigint[] | undefined;
  if (template.source || template.against) {
    const fixed = template.source ? undefined : givens.peekSource()?.single.weights;
    const sources = drawSources(dice, template, D, fixed);
    if (template.source) weights = sources.weights;
    if (template.source) drawn.set("source", table(writeWeights(sources.weights, template.source)));
    if (template.against && sources.against)
      drawn.set("against", table(writeWeights(sources.against, template.against)));
  }
  if (template.code) drawn.set("code", table(drawCode(dice, template.code, alphabet, weights)));
  if (template.lengths) drawn.set("lengths", table(drawLengths(dice, template.lengths, alphabet, weights?.length)));

  for (const key of ["message", "encoded", "tokens"] as const) {
    const spec = template[key];
    if (!spec) continue;
    const found = key === "tokens" ? undefined : attempt(() => givens.words());
    const code = found instanceof Problem ? undefined : found;
    const isLz77 = key !== "message" && !code;
    if (isLz77 && !givens.find("window"))
      throw new Problem("random", drawNeeds(key, key === "tokens" ? ["window"] : ["code", "window"]));
    const known = code?.symbols ?? (isLz77 ? undefined : givens.peekSource()?.source.symbols);
    const symbols = known ?? (key === "encoded" ? [...givens.alphabet] : letters(26)).slice(0, alphabetSize(spec));
    const message = drawMessage(dice, spec, symbols.length);
    if (key === "message") drawn.set(key, writeMessage(message, symbols));
    else if (code) drawn.set(key, scalar(message.map((i) => code.words[i]).join("")));
    else {
      const lz = readCoder(givens);
      const tokens = lz77Encode(
        lz,
        message.map((i) => symbols[i]),
      );
      drawn.set(key, key === "tokens" ? writeTokens(tokens) : scalar(packTokens(lz, tokens, givens.alphabet)));
    }
  }

  const entries = root.entries.flatMap((entry) =>
    entry.key.text === "random"
      ? [...drawn].map(([key, node]) => ({ key: scalar(key), value: { ...node, line: entry.key.line } }))
      : entry,
  );
  return {
    root: { ...root, entries },
    variant: fingerprint([D, ...[...drawn].map(([key, node]) => [key, valuesOf(node)])]),
  };
}
