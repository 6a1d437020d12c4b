import type { Tree } from "./blocks.js";

export interface Branch {
  digit: string;
  /** The symbols whose word ends here: more than one, or any at an inner node, is a fault. */
  labels: string[];
  word: string;
  marked: boolean;
  children: Branch[];
}

export function branchesOf({ words, labels, marked }: Tree, word = ""): Branch {
  const here = [...words.keys()].filter((i) => word && words[i] === word);
  const below = words.filter((other) => other.length > word.length && other.startsWith(word));
  const digits = [...new Set(below.map((other) => other[word.length]))].sort();
  return {
    digit: word.slice(-1),
    labels: here.map((i) => labels[i]),
    word,
    marked: here.some((i) => marked.includes(i)),
    children: digits.map((digit) => branchesOf({ type: "tree", words, labels, marked }, word + digit)),
  };
}
