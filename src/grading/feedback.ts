import { ZERO } from "../coding/rational.js";
import type { Feedback } from "../exercise/exercise.js";
import type { Check } from "../questions/question.js";
import type { PartResult, Result } from "./result.js";

const isUnread = ({ status }: PartResult) => status === "invalid" || status === "missing";

function revealed({ reveal, ...check }: Check): Check {
  const more = reveal?.();
  if (!more) return check;
  return {
    ...check,
    message: more.message ?? check.message,
    evidence: [...(check.evidence ?? []), ...(more.evidence ?? [])],
    witness: { ...check.witness, ...more.witness },
  };
}

function limitPart(part: PartResult, level: Feedback): PartResult {
  if (level === "full") return { ...part, checks: part.checks.map(revealed) };
  if (level === "hints")
    return {
      ...part,
      solution: undefined,
      checks: part.checks.map((check) => (check.reveal ? { ...check, reveal: undefined } : check)),
    };
  const marked = { ...part, solution: undefined, checks: [], mistakes: [] };
  return level === "score"
    ? marked
    : { ...marked, score: ZERO, comment: undefined, status: isUnread(part) ? part.status : "pending" };
}

/** What a student may see. Every format for students starts from this, so none can show more. */
export function limitFeedback(result: Result, feedback = result.feedback): Result {
  const limited = { ...result, feedback, parts: result.parts.map((part) => limitPart(part, feedback)) };
  if (feedback !== "form") return limited;
  return { ...limited, score: ZERO, passed: !result.parts.some((part) => part.counted && isUnread(part)) };
}
