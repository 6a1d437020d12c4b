import type { Entry, Mapping, Node, Scalar } from "./node.js";

const WORD = String.raw`\w[\w./%-]*`;
const LINE = new RegExp(`^( *)(${WORD}):(?: +(.*))?$`);
const PLAIN = /^\w(?:[\w./%, -]*[\w./%])?$/;
const QUOTED = /^"[\w .@-]*"$/;
const ITEM = new RegExp(`(?:(${WORD}): )?(${WORD})(?:, | ?([\\]}])$)`, "y");

const scalarAt = (text: string, line: number, column: number, quoted = false): Scalar => ({
  kind: "scalar",
  text,
  quoted,
  line,
  column,
});

function readValue(text: string, line: number, column: number): Node | undefined {
  if (PLAIN.test(text)) return scalarAt(text, line, column);
  if (QUOTED.test(text)) return scalarAt(text.slice(1, -1), line, column, true);
  const keyed = text[0] === "{";
  if (!keyed && text[0] !== "[") return undefined;
  const [items, entries]: [Node[], Entry[]] = [[], []];
  for (let at = text[1] === " " ? 2 : 1; ; at = ITEM.lastIndex) {
    ITEM.lastIndex = at;
    const [, key, word, closer] = ITEM.exec(text) ?? [];
    if (!word || keyed !== Boolean(key) || (closer && keyed !== (closer === "}"))) return undefined;
    const value = scalarAt(word, line, column + at + (keyed ? key.length + 2 : 0));
    if (keyed) entries.push({ key: scalarAt(key, line, column + at), value, bare: false });
    else items.push(value);
    if (closer)
      return keyed
        ? { kind: "mapping", entries, text, flow: true, line, column }
        : { kind: "list", items, text, flow: true, line, column };
  }
}

/**
 * A shortcut for the YAML of a filled-in sheet: `key: value` lines of plain words. It gives what the full parser would,
 * much sooner, or else nothing. It is too short to reach any limit.
 */
export function parsePlain(text: string, firstLine: number): Mapping | undefined {
  if (text.length > 20_000) return undefined;
  const open: { node: Mapping; start: number }[] = [];
  let [offset, end, line] = [0, 0, firstLine - 1];
  let root: Mapping | undefined;
  let parent: Entry | undefined;
  const close = (column: number) => {
    for (let top = open.at(-1); top && top.node.column > column; top = open.at(-1)) {
      top.node.text = text.slice(top.start, end);
      open.pop();
    }
  };
  for (const content of text.split("\n")) {
    const start = offset;
    offset += content.length + 1;
    line++;
    const [, indent, key, rest = ""] = LINE.exec(content) ?? [];
    if (!key && /^ *(?:#|$)/.test(content)) continue;
    if (!key || key.length > 100) return undefined;
    const column = indent.length + 1;
    close(column);
    if (open.at(-1)?.node.column !== column) {
      if (root && (!parent || open.at(-1)?.node.entries.at(-1) !== parent || open.length > 8)) return undefined;
      const node: Mapping = { kind: "mapping", entries: [], text: "", flow: false, line, column };
      if (parent) parent.value = node;
      root ??= node;
      open.push({ node, start: start + indent.length });
    }
    const at = content.length - rest.length + 1;
    const value = rest ? readValue(rest.trimEnd(), line, at) : scalarAt("", line, at);
    if (!value) return undefined;
    const entry = { key: scalarAt(key, line, column), value, bare: false };
    open[open.length - 1].node.entries.push(entry);
    [parent, end] = [rest ? undefined : entry, offset];
  }
  close(0);
  return root;
}
