import type { Source } from "../coding/source.js";
import * as say from "../messages/answers.js";
import { join, type Text } from "../messages/text.js";
import { readChoice } from "./choice.js";
import { type Node, scalar } from "./node.js";
import { attempt, Problem } from "./problem.js";

/** All that a blank sheet or a page needs to know to ask for an answer. A Huffman code's form has its source. */
export type Form = { keyword?: Keyword } & (
  | { type: "words" | "lengths"; symbols: string[]; alphabet: string; source?: Source }
  | { type: "choice"; options: [value: string, label: Text][] }
  | { type: "line" | "prose" }
);

/** One of the few forms that answers take. */
export interface Shape<A> {
  form: Form;
  /** The form wanted, in a sentence. */
  hint: Text;
  /** Throws a Problem if the node cannot be read. */
  read(node: Node, note?: (text: Text) => void): A;
  write(answer: A): Node;
}

export type Keyword = keyof typeof say.keywords;

const DENIAL = {
  denied:
    /^(?:impossibi?le|none|no|nessun[oa]?|not possible|non possibile|non esiste|(?:does not|doesn t) exist|no such(?: string)?|nessuna stringa|there none|∅)$/,
};

/** Adds `impossible` or `none`. Where that word is also a message or a string of digits, the right reading wins. */
export function orKeyword<A, K extends Keyword>(shape: Shape<A>, keyword: K, isRight: () => boolean): Shape<A | K> {
  return {
    form: { ...shape.form, keyword },
    hint: join([shape.hint, say.keywords[keyword]]),
    read(node, note) {
      const denied = node.kind === "scalar" && readChoice(node.text, DENIAL) !== undefined;
      if (!denied) return shape.read(node, note);
      const answer = attempt(() => shape.read(node, note));
      return answer instanceof Problem || isRight() ? keyword : answer;
    },
    write: (answer) => (answer === keyword ? scalar(keyword) : shape.write(answer as A)),
  };
}
