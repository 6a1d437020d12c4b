import { cluster, hierarchy } from "d3-hierarchy";
import { type Block, type Cell, type Tree, tree } from "../document/blocks.js";
import { widthOf } from "../document/clip.js";
import { branchesOf } from "../document/layout.js";
import type { PartResult, Result } from "../grading/result.js";
import { treeOf } from "../messages/report.js";
import { inLang, type Lang } from "../messages/text.js";
import { feedbackOf, partScore, statusText } from "./documents.js";
import { markdownToHtml } from "./markdown.js";
import { MARKS } from "./text.js";

const [LEVEL, ROW, CHARACTER] = [52, 30, 8.5];

/** The root is on the left, and each branch carries its digit. */
export function TreeFigure({ block, lang }: { block: Tree; lang: Lang }) {
  // Every leaf has a row of its own, so no label runs into another branch.
  const layout = cluster<ReturnType<typeof branchesOf>>()
    .nodeSize([ROW, LEVEL])
    .separation(() => 1);
  const nodes = layout(hierarchy(branchesOf(block)))
    .descendants()
    .map((node) => {
      const { word, digit, marked, children, labels } = node.data;
      const label = labels.length ? `${labels.join(", ")} = ${word}` : "";
      return {
        word,
        digit,
        marked,
        children,
        label,
        x: node.depth * LEVEL,
        y: Math.round(node.x),
        parent: node.parent && { x: node.parent.depth * LEVEL, y: Math.round(node.parent.x) },
      };
    });
  const top = Math.min(...nodes.map(({ y }) => y)) - ROW;
  const height = Math.max(...nodes.map(({ y }) => y)) + ROW / 2 - top;
  const width = Math.ceil(Math.max(...nodes.map(({ x, label }) => x + 24 + CHARACTER * widthOf(label))));
  const description = treeOf(
    nodes.flatMap(({ label, marked }) => (label ? `${label}${marked ? " ✗" : ""}` : [])).join("; "),
  )[lang];
  const edges = (to: typeof nodes) =>
    to.map(({ x, y, parent }) => (parent ? `M${parent.x} ${parent.y}L${x} ${y}` : "")).join("");
  return (
    <svg
      class="drawing"
      role="img"
      aria-label={description}
      viewBox={`-8 ${top} ${width} ${height}`}
      width={width}
      height={height}
    >
      <path d={edges(nodes)} />
      {block.marked.length > 0 && (
        <path
          class="fault"
          d={edges(nodes.filter(({ word }) => block.marked.some((i) => block.words[i].startsWith(word))))}
        />
      )}
      <path class="leaves" d={nodes.map(({ x, y, label }) => (label ? `M${x} ${y}h0` : "")).join("")} />
      <text class="digits">
        {nodes.map(
          ({ x, y, parent, digit }) =>
            parent && (
              <tspan x={(x + parent.x) / 2} y={(y + parent.y) / 2 + 4}>
                {digit}
              </tspan>
            ),
        )}
      </text>
      <text>
        {nodes.map(
          ({ x, y, label, marked, children }) =>
            label && (
              <tspan
                class={marked ? "fault" : undefined}
                x={children.length ? x - 4 : x + 10}
                y={children.length ? y - 12 : y + 5}
              >
                {label}
              </tspan>
            ),
        )}
      </text>
    </svg>
  );
}

function Markdown({ source }: { source: string }) {
  return <div class="prose" dangerouslySetInnerHTML={{ __html: markdownToHtml(source) }} />;
}

function BlockView({ block, lang }: { block: Block; lang: Lang }) {
  if (block.type === "tree") return <TreeFigure block={block} lang={lang} />;
  if (block.type === "figure")
    return <pre class={block.lines.length === 1 ? "string" : undefined}>{block.lines.join("\n")}</pre>;
  if (block.type === "strip") {
    const column = (top: Cell, bottom: Cell) => (
      <div>
        <dt>{inLang(top, lang)}</dt>
        <dd>{inLang(bottom, lang)}</dd>
      </div>
    );
    return <dl>{[block.head, ...block.columns].map(([top, bottom]) => column(top, bottom))}</dl>;
  }
  if (block.type === "table") {
    return (
      <table>
        <thead>
          <tr>
            {block.head.map((cell, i) => (
              <th key={i} scope="col">
                {inLang(cell, lang)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {block.rows.map((row, k) => (
            <tr key={k}>
              {row.map((cell, i) => (
                <td key={i}>{inLang(cell, lang)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    );
  }
  const text = inLang(block.text, lang);
  if (block.type === "markdown") return <Markdown source={text} />;
  return block.type === "heading" ? <h3>{text}</h3> : <p>{text}</p>;
}

/** Whether a block may have to scroll sideways on a phone. */
function isWide(block: Block, lang: Lang): boolean {
  if (block.type === "figure") return block.lines.length > 1 && block.lines.some((line) => line.length > 28);
  const width = (row: Cell[]) => row.reduce((sum, cell) => sum + inLang(cell, lang).length + 2, 0);
  return block.type === "table" && [block.head, ...block.rows].some((row) => width(row) > 28);
}

export function Blocks({ blocks, lang }: { blocks: readonly Block[]; lang: Lang }) {
  return (
    <>
      {blocks.map((block, i) => (
        <div key={i} class={`block ${block.type}`} tabIndex={isWide(block, lang) ? 0 : undefined}>
          <BlockView block={block} lang={lang} />
        </div>
      ))}
    </>
  );
}

/** The student's own tree, with the words that the feedback shown finds at fault. */
export const ownTree = ({ code, checks }: PartResult) =>
  code ? tree(code.words, code.symbols, checks.find((check) => check.marked)?.marked) : [];

export function PartFeedback({ result, part, lang }: { result: Result; part: PartResult; lang: Lang }) {
  return (
    <div class={`feedback ${part.status}`}>
      <p class="verdict">
        <span aria-hidden="true">{`${MARKS[part.status]} `}</span>
        {statusText(result, part)[lang]} <span class="score">{partScore(result, part)}</span>
      </p>
      <Blocks blocks={feedbackOf(part)} lang={lang} />
    </div>
  );
}
