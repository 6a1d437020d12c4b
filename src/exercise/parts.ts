import { ascending, sameList } from "../coding/kraft.js";
import { lazy, once } from "../coding/memo.js";
import { ONE } from "../coding/rational.js";
import { markdown, text } from "../document/blocks.js";
import { clip } from "../document/clip.js";
import { type Code, lengthsShape, wordsShape } from "../input/code.js";
import { readSource } from "../input/givens.js";
import { nearest } from "../input/names.js";
import { type Entry, entriesOf, fieldsOf, type Mapping, mapping, type Node, scalar, textOf } from "../input/node.js";
import { readExact } from "../input/number.js";
import { attempt, located, Problem } from "../input/problem.js";
import * as say from "../messages/author.js";
import { otherLengths } from "../messages/constructions.js";
import { didYouMean } from "../messages/files.js";
import { join, type Text, t } from "../messages/text.js";
import { withWords } from "../questions/construction.js";
import { type Fields, Givens, readFlag, type Scope } from "../questions/givens.js";
import type { Question } from "../questions/question.js";
import { KINDS } from "../questions/registry.js";
import type { Part } from "./exercise.js";

export function readWording(node?: Node): Text | undefined {
  if (node?.kind !== "mapping") return node?.text ? t(node.text, node.text) : undefined;
  const [en, it] = ["en", "it"].map((lang) => fieldsOf(node).get(lang)?.text);
  return t(en || it || "", it || en || "");
}

export function readShare(fields: Fields, key: string) {
  const node = fields.get(key);
  const share = node ? located(node, () => readExact(textOf(node))) : ONE;
  if (share.gt(1)) throw new Problem("given", say.notAShare(key), node);
  return share;
}

function refuseBoth(fields: Fields): void {
  if (fields.has("source") && fields.has("text"))
    throw new Problem("given", say.eitherOr(["source", "text"]), fields.get("text"));
}

/** Checks the author's own answer, and returns it with the code that it pins down. */
function readExpected(node: Node, question: Question): { answer: unknown; pinned?: Code } {
  const { shape } = question;
  const { form } = shape;
  const keys = "symbols" in form ? ["code", "lengths", "value"] : ["value"];
  const [entry, second] = entriesOf(node);
  if (!entry || second || !keys.includes(entry.key.text)) throw new Problem("expected", say.expectedForm(keys), node);
  const refuse = (reason: Text) => new Problem("expected", join([say.expectedFails, reason]), entry.value);

  const read = attempt(() => {
    if (!("symbols" in form) || entry.key.text === "value" || entry.value.text === form.keyword) {
      const answer = shape.read(entry.value);
      return { answer, pinned: question.code?.(answer) };
    }
    const asked = (entry.key.text === "code") === (form.type === "words");
    const other = (form.type === "words" ? lengthsShape : wordsShape)(form.symbols, form.alphabet);
    const pinned = (asked ? shape : other).read(entry.value) as Code;
    if (form.type === "lengths") return { answer: { lengths: pinned.lengths }, pinned: { lengths: pinned.lengths } };
    return { answer: asked ? pinned : withWords(pinned.lengths, form.alphabet), pinned };
  });
  if (read instanceof Problem) throw refuse(read.text);
  const verdict = question.mark?.(read.answer);
  if (!verdict || verdict.share.equals(1)) return read;
  const failed = verdict.checks.find(({ passed }) => !passed);
  const right = form.type === "line" && say.rightAnswerIs(clip(shape.write(question.solve()).text));
  throw refuse(join([failed?.message, right]));
}

/** The parts in order, each posed on its givens. */
export function readParts(root: Mapping): Part[] {
  const top = fieldsOf(root);
  const scope: Scope = { sources: fieldsOf(top.get("sources")), codes: fieldsOf(top.get("codes")), parts: new Map() };
  const parts = new Map<string, Part & { layers: Fields[] }>();
  refuseBoth(top);

  function earlier(fields: Fields, key: string): Part | undefined {
    const node = fields.get(key);
    if (!node || parts.has(node.text)) return node && parts.get(node.text);
    throw new Problem(
      "given",
      join([say.notEarlier(key, clip(node.text)), didYouMean(nearest(node.text, parts.keys()))]),
      node,
    );
  }

  function readPart({ key, value }: Entry): void {
    // Every variant of a template has the same parts.
    const own = once(value, "fields", () => fieldsOf(value));
    refuseBoth(own);
    const [needs, other] = [earlier(own, "needs"), earlier(own, "differs-from")];
    if (needs && !needs.question.mark) throw new Problem("given", say.needsManual, own.get("needs"));
    if (other && !scope.parts.get(other.id))
      throw new Problem("given", say.buildsNoCode(other.id), own.get("differs-from"));
    const followed = ["code", "lengths"].map((given) => own.get(given)?.text ?? "").filter((id) => scope.parts.get(id));
    const inherited = [...followed, other?.id, needs?.id].flatMap((id) => (id && parts.get(id)?.layers) || []);
    const layers = [...new Set([own, ...inherited])];

    const ask = own.get("ask")?.text ?? "";
    const givens = new Givens([...layers, top], scope);
    const question = KINDS[ask].pose(givens);
    const pointsNode = own.get("points");
    const points = pointsNode ? located(pointsNode, () => readExact(textOf(pointsNode))) : ONE;
    if (points.equals(0) || points.gt(1e6)) throw new Problem("given", say.badPoints, pointsNode);

    const expectedNode = own.get("expected");
    const expected = expectedNode && readExpected(expectedNode, question);
    const strict = readFlag(own.get("strict"));
    if (strict && !expected?.pinned) throw new Problem("expected", say.strictNeedsCode, own.get("strict"));
    const model = lazy(() => {
      if (strict) return expected?.answer;
      const taken = other && scope.parts.get(other.id)?.lengths;
      const differs = (answer: unknown) =>
        !taken || !sameList(ascending(question.code?.(answer)?.lengths ?? []), ascending(taken));
      return (taken && [question.solve(), ...(question.alternatives?.() ?? [])].find(differs)) || question.solve();
    });

    const wording = readWording(own.get("prompt"));
    const share = readShare(own, "follow-through");
    const pose = (code: Code) => KINDS[ask].pose(new Givens([...layers, top], scope, { id: givens.follows, code }));
    parts.set(key.text, {
      id: key.text,
      ask,
      place: key,
      points,
      prompt: wording ? markdown(wording) : text(join([question.prompt, other && otherLengths(other.id)])),
      shown: givens.shown,
      question,
      model,
      follows: givens.follows === undefined ? undefined : { id: givens.follows, share, pose },
      needs: needs?.id,
      differsFrom: other?.id,
      strict: strict ? expected?.pinned : undefined,
      usesExpected: strict || Boolean(KINDS[ask].marksByExpected),
      layers,
    });
    const { form } = question.shape;
    const code = key !== entries.at(-1)?.key && question.code?.(model());
    scope.parts.set(
      key.text,
      code && "symbols" in form
        ? { words: code.words, lengths: code.lengths, symbols: form.symbols, alphabet: form.alphabet, origin: "part" }
        : undefined,
    );
  }

  const standard = [{ key: scalar("code", root), value: mapping([["ask", scalar("optimal-code")]]) }];
  const entries = top.has("parts") ? entriesOf(top.get("parts")) : standard;
  for (const entry of entries) located(entry.key, () => readPart(entry));
  checkUnused(top, [top, ...[...parts.values()].map(({ layers }) => layers[0])], scope);
  return [...parts.values()];
}

/** A given that no part reads is still the author's to get right. */
function checkUnused(top: Fields, layers: Fields[], scope: Scope): void {
  const normalizes = layers.some((fields) => fields.has("normalize"));
  if (!normalizes) new Givens([top], scope).peekSource();
  for (const source of scope.sources.values()) readSource(source, normalizes);
}
