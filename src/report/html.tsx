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
      const label = node.data.labels.length ? `${node.data.labels.join(", ")} = ${node.data.word}` : "";
      return {
        ...node.data,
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
  return (
    <svg
      class="drawing"
      role="img"
      aria-label={description}
      viewBox={`-8 ${top} ${width} ${height}`}
      width={width}
      height={height}
    >
      {nodes.map(({ x, y, parent, word }) => {
        const faulty = block.marked.some((i) => block.words[i].startsWith(word));
        return (
          parent && <line key={word} class={faulty ? "fault" : undefined} x1={parent.x} y1={parent.y} x2={x} y2={y} />
        );
      })}
      {nodes.map(({ x, y, parent, word, digit, label, marked, children }) => (
        <g key={word} class={marked ? "fault" : undefined}>
          {parent && (
            <text class="digit" x={(x + parent.x) / 2} y={(y + parent.y) / 2 + 4}>
              {digit}
            </text>
          )}
          <circle class={label ? "leaf" : undefined} cx={x} cy={y} r={label ? 5 : 3} />
          {label && (
            <text
              class={children.length ? "inner" : undefined}
              x={children.length ? x - 4 : x + 10}
              y={children.length ? y - 12 : y + 5}
            >
              {label}
            </text>
          )}
        </g>
      ))}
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
