import { allEqual, ascending, sameList } from "../coding/kraft.js";
import { HALF, ONE, ZERO } from "../coding/rational.js";
import { clip, shortName, some } from "../document/clip.js";
import type { Exercise, Part } from "../exercise/exercise.js";
import type { Answer } from "../input/answers.js";
import type { Code } from "../input/code.js";
import { isBlank, textOf } from "../input/node.js";
import { attempt, Problem } from "../input/problem.js";
import { inline } from "../input/write.js";
import * as say from "../messages/checks.js";
import { join, type Text } from "../messages/text.js";
import type { Check, Question, Verdict } from "../questions/question.js";
import { once } from "../questions/question.js";
import { type PartResult, type Status, statusOf } from "./result.js";

/** What later parts need to know of an earlier one. */
type Earlier = Map<string, { status: Status; code?: Code }>;

interface Judgement extends Verdict {
  /** What the answer was held against, if anything. */
  question?: Question;
}

/** What people put where they have no answer. */
const PLACEHOLDER = /^(?:~|null|\?+|\.{2,}|…|-+|_+|todo)?$/i;

const judge = (question: Question, answer: unknown): Judgement => ({
  share: ZERO,
  checks: [],
  ...question.mark?.(answer),
  question,
});
const followCheck = (passed: boolean, message: Text): Check => ({ id: "follow-through", passed, message });

function followThrough({ question, follows }: Part, answer: unknown, earlier: Earlier): Judgement {
  if (!follows) return judge(question, answer);
  const { status, code } = earlier.get(follows.id) ?? {};
  const usable = code && (status === "correct" || !allEqual(code.lengths));
  const posed = usable ? attempt(() => follows.pose(code)) : undefined;
  const own = posed && !(posed instanceof Problem) ? judge(posed, answer) : undefined;
  if (own && status === "correct") return own;
  const model = question.labelled ? undefined : judge(question, answer);
  if (model?.share.equals(1)) return model;
  if (own?.share.equals(1)) {
    const whole = follows.share.equals(1);
    return {
      ...own,
      share: follows.share,
      checks: [...own.checks, followCheck(whole, (whole ? say.followsThrough : say.partlyFollows)(follows.id))],
    };
  }
  if (own) {
    const share = own.share.mul(follows.share);
    return model?.share.gt(share)
      ? model
      : { ...own, share, checks: [...own.checks, followCheck(false, say.heldAgainstOwn(follows.id))] };
  }
  if (!model) return { share: ZERO, checks: [followCheck(false, say.needsOwnCode(follows.id))] };
  return { ...model, checks: [...model.checks, followCheck(false, say.nothingFollows(follows.id))] };
}

/** The checks that run only on an otherwise right code. */
function furtherChecks({ differsFrom, strict }: Part, code: Code, symbols: string[], earlier: Earlier): Check[] {
  const checks: Check[] = [];
  if (differsFrom) {
    const [sorted, other] = [ascending(code.lengths), earlier.get(differsFrom)?.code];
    const passed = !other || !sameList(sorted, ascending(other.lengths));
    checks.push({
      id: "differs-from",
      passed,
      message: passed ? say.differs(differsFrom) : say.sameLengths(differsFrom, some(sorted)),
    });
  }
  if (strict) {
    const i = code.lengths.findIndex(
      (length, i) => length !== strict.lengths[i] || (strict.words && strict.words[i] !== code.words?.[i]),
    );
    checks.push({
      id: "expected",
      passed: i < 0,
      message: i < 0 ? say.asExpected : say.notAsExpected(shortName(symbols[i])),
    });
  }
  return checks;
}

function mistakesIn({ question, share, checks }: Judgement, answer: unknown) {
  if (!question?.slips || share.equals(1) || checks.every(({ id, passed }) => passed || id === "follow-through"))
    return [];
  const slips = once(question, "slips", question.slips);
  return [...new Set(slips.filter((slip) => slip.explains(answer)).map(({ id }) => id))].slice(0, 3);
}

const oneLine = ({ shape }: Question, answer: unknown) => clip(inline(shape.write(answer)), 2000);

function markPart(part: Part, given: Answer | undefined, earlier: Earlier): { result: PartResult; code?: Code } {
  const { id, ask, points, question } = part;
  const { shape } = question;
  const notes: Text[] = [];
  const counted = Boolean(question.mark);
  const solution = counted ? () => oneLine(question, part.model()) : undefined;
  const result: PartResult = {
    id,
    ask,
    status: "missing",
    score: ZERO,
    maxScore: points,
    counted,
    line: given?.line,
    checks: [],
    mistakes: [],
    notes,
    solution,
  };
  const node = given?.value;
  if (!node || (!(node instanceof Problem) && isBlank(node))) return { result };

  if (!(node instanceof Problem)) result.answer = clip(textOf(node), 2000);
  const read =
    node instanceof Problem
      ? node
      : attempt(() => {
          const answer = shape.read(node, (note) => notes.push(note));
          return { answer, judgement: followThrough(part, answer, earlier) };
        });
  if (read instanceof Problem) {
    if (!(node instanceof Problem) && (isBlank(node, PLACEHOLDER) || /^(?:\[\s*\]|\{\s*\})$/.test(node.text)))
      return { result };
    if (!counted) return { result: { ...result, status: "pending", notes: [read.text] } };
    return {
      result: {
        ...result,
        status: "invalid",
        line: read.place?.line ?? result.line,
        notes: [join([read.text, shape.hint])],
      },
    };
  }
  const { answer, judgement } = read;
  if (!counted) return { result: { ...result, status: "pending", answer: String(answer) } };

  let { share, checks } = judgement;
  const code = question.code?.(answer);
  const symbols = "symbols" in shape.form ? shape.form.symbols : [];
  const onlyVariance = checks.at(-1)?.id === "min-variance";
  if (code && (share.equals(ONE) || onlyVariance)) {
    const further = furtherChecks(part, code, symbols, earlier);
    if (further.some(({ passed }) => !passed)) share = HALF;
    checks = [...checks, ...further];
  }
  if (part.needs && earlier.get(part.needs)?.status !== "correct") {
    // The evidence here could be the very witness that the other part asks for.
    const own = checks
      .filter(({ passed }) => !passed)
      .map((check) => ({ id: check.id, passed: false, message: say.alsoWrong, implied: true }));
    [share, checks] = [ZERO, [{ id: "needs", passed: false, message: say.needs(part.needs) }, ...own]];
  }
  const against = judgement.question;
  const marked: PartResult = {
    ...result,
    status: statusOf(share),
    score: points.mul(share),
    checks,
    mistakes: mistakesIn(judgement, answer),
    code: code?.words && code.words.length <= 64 ? { symbols, words: code.words } : undefined,
    solution: share.equals(1)
      ? undefined
      : against &&
          against !== question &&
          (question.labelled || earlier.get(part.follows?.id ?? "")?.status === "correct")
        ? () => oneLine(against, against.solve())
        : solution,
  };
  return { result: marked, code };
}

/** Marks the parts in order, since each may lean on earlier ones. */
export function markParts({ parts }: Exercise, answers: readonly (Answer | undefined)[]): PartResult[] {
  const earlier: Earlier = new Map();
  return parts.map((part, i) => {
    const { result, code } = markPart(part, answers[i], earlier);
    earlier.set(part.id, { status: result.status, code });
    return result;
  });
}
