import { describe, expect, test } from "vitest";
import { mark, parts, report } from "./helpers.js";

const EXERCISE = `source: { a: 5, b: 2, c: 1 }
parts:
  code: { ask: optimal-code }
  L: { ask: expected-length }
  why: { ask: manual, prompt: Why? }
`;
const CLEAN =
  "exercise: x\nstudent: Zoë\nanswers:\n  code:\n    a: 0\n    b: 10\n    c: 11\n  L: 1.375\n  why: Because.\n";
const essence = ({ results, errors }) => [
  errors,
  results.map(({ student, parts }) => [student, parts.map(({ id, status, line }) => [id, status, line])]),
];
const utf16 = (text) => Buffer.from(text, "utf16le");
const utf32 = (text) => Buffer.from(Uint32Array.from([...text], (character) => character.codePointAt(0)).buffer);

describe("a file gives the same result, with true lines, when it is saved with", () => {
  test.each(
    Object.entries({
      CRLF: CLEAN.replaceAll("\n", "\r\n"),
      CR: CLEAN.replaceAll("\n", "\r"),
      "a byte order mark": Buffer.from(`\ufeff${CLEAN}`),
      "UTF-16LE": utf16(`\ufeff${CLEAN}`),
      "UTF-16BE": utf16(`\ufeff${CLEAN}`).swap16(),
      "UTF-16 and no mark": utf16(CLEAN),
      "UTF-32": utf32(`\ufeff${CLEAN}`),
      "Windows-1252 quotes": Buffer.from(CLEAN.replace("10", "\x9310\x94"), "latin1"),
      "decomposed accents": CLEAN.normalize("NFD"),
      tabs: CLEAN.replaceAll("  ", "\t"),
      "tabs on some lines": CLEAN.replace("    b", "\t\tb").replace("  L", "\tL"),
      "no-break spaces": CLEAN.replaceAll(" ", "\u00a0"),
      "zero-width spaces": CLEAN.replaceAll(": ", ":\u200b "),
      "full-width forms": CLEAN.replace("b: 10", "b：１０").replace("exercise: ", "exercise："),
      "Arabic digits": CLEAN.replace("10", "١٠").replace("1.375", "١٫٣٧٥"),
      "a phone's capitals": CLEAN.replace(/^ *\w/gm, (start) => start.toUpperCase()),
      "Italian keys": CLEAN.replace("exercise", "esercizio")
        .replace("student", "studente")
        .replace("answers", "risposte"),
      "no space after any colon": CLEAN.replaceAll(": ", ":"),
      "spaces before colons": CLEAN.replaceAll(":", " :"),
      "no indentation": CLEAN.replace(/^ +/gm, ""),
      "symbols level with their part": CLEAN.replaceAll("    ", "  "),
      "a part indented too far": CLEAN.replace("  L", "    L"),
      "a part not indented": CLEAN.replace("  why", "why"),
      "ragged indentation": CLEAN.replace("    b", "     b").replace("  L", "   L"),
      "a forgotten colon": CLEAN.replace("L: ", "L "),
      "no colon before a code": CLEAN.replace("code:", "code"),
      "a bracket for a colon": CLEAN.replace("L: ", "L) "),
      "equals signs": CLEAN.replace(/(\b[abcL]): /g, "$1 = "),
      "commas at line ends": CLEAN.replace(/(: \d+)$/gm, "$1,"),
      bullets: CLEAN.replace(/ {4}(?=[abc])/g, "    • "),
      "the exercise's file name": CLEAN.replace("x\n", "X.yaml\n"),
      comments: CLEAN.replace(/(\d)$/gm, "$1 # sure"),
      "a trailing document mark": `${CLEAN}---\n`,
    }),
  )("%s", (_, content) => expect(essence(report(EXERCISE, content))).toEqual(essence(report(EXERCISE, CLEAN))));

  test("a chat window's fences and talk", () => {
    const [result] = report(EXERCISE, `Here it is:\n\`\`\`yaml\n${CLEAN}\`\`\`\nThanks!\n`).results;
    expect([result.score, result.parts[1].line]).toEqual([2, 10]);
  });

  test("JSON", () => {
    const answers = { code: { a: "0", b: "10", c: "11" }, L: 1.375 };
    expect(report(EXERCISE, JSON.stringify({ exercise: "x", answers }, null, 1)).score).toBe(2);
  });
});

const reads = (question, answers, status = "correct") =>
  test.each(answers)(`%j is ${status}`, (answer) => expect(mark(question, answer).status).toBe(status));

describe("a code", () => {
  const question = "ask: optimal-code, source: { a: 5, b: 2, c: 1 }";
  reads(question, [
    ...[
      "0 10 11",
      "0;10;11",
      "0 | 10 | 11",
      "0/10/11",
      "0-10-11",
      "0 – 10 – 11",
      "(0, 10, 11)",
      "[0 10 11]",
      "[0; 10; 11]",
      "[0, 10, 11,]",
    ],
    ...[
      "{0,10,11}",
      "C = {0, 10, 11}",
      "[0, 1 0, 1 1]",
      "['0', '10', '11']",
      "[“0”, “10”, “11”]",
      '"0", "10", "11"',
      "[[0, 10, 11]]",
    ],
    ...[
      "a=0, b=10, c=11",
      "a=0 b=10 c=11",
      "a: 0, b: 10, c: 11",
      "a->0; b->10; c->11",
      "a → 0, b → 10, c → 11",
      "{c:11,a:0,b:10}",
      "{a=0, b=10, c=11}",
    ],
    ...[
      "{a: 0; b: 10; c: 11}",
      "{a: 0 b: 10 c: 11}",
      "[a: 0, b: 10, c: 11]",
      "[a:0, b:10, c:11]",
      "[[a, 0], [b, 10], [c, 11]]",
      "(a,0) (b,10) (c,11)",
      "{C(a): 0, C(b): 10, C(c): 11}",
    ],
    ...[
      "\n  - 0\n  - 10\n  - 11",
      "\n- 0\n- 10\n- 11",
      "\n  0\n  10\n  11",
      "\n  a 0\n  b 10\n  c 11",
      "\n  - a: 0\n  - b: 10\n  - c: 11",
      "|\n  a: 0\n  b: 10\n  c: 11",
      "\n  a - 0\n  b - 10\n  c - 11",
    ],
  ]);
  reads(
    question,
    [
      "01011",
      "[0, 10]",
      "[0, 10, 110, 111]",
      "{a: 0, b: 10, b: 11}",
      "{a: 0, b: 1O, c: 11}",
      "{a: 0, b: , c: 11}",
      "[0, 10, 11",
      "{a: 0, 10, 11}",
      "impossible",
    ],
    "invalid",
  );
  reads(question, ["", "~", "?", "[]", "{}", '""', "\n  a:\n  b:\n  c:"], "missing");
  reads("ask: optimal-code, source: { a: 2, A: 1, β: 1 }", ["{ A: 10, a: 0, Β: 11 }"]);
  reads("ask: optimal-code, source: [2, 1, 1]", ["{ S_1: 0, s₂: 10, s 3: 11 }", "s_{1}=0, s_{2}=10, s_{3}=11"]);
  reads('ask: optimal-code, text: "aa ,"', [
    '{ a: 0, ␣: 10, ",": 11 }',
    '{ a: 0, Spazio: 10, ",": 11 }',
    '{ a: 0, " ": 10, ",": 11 }',
  ]);
  reads("ask: optimal-code, alphabet: .-, source: [2, 1, 1]", [
    "[., -., --]",
    ". -. --",
    "\n  s1: .\n  s2: -.\n  s3: --",
  ]);
  reads("ask: optimal-code, alphabet: XY, source: [2, 1, 1]", ["[x, yx, yy]"]);
  reads("ask: optimal-lengths, source: [2, 1, 1]", [
    "1,2,2",
    "1 2 2",
    "[1,2, 2]",
    "[1.0, 2, log2(4)]",
    "1 bit, 2 bits, 2 bits",
  ]);

  test("a misspelt symbol suggests the nearest, even where a dummy could explain it", () => {
    const { status, message } = mark(
      "ask: optimal-code, D: 3, source: { sun: 4, rain: 3, snow: 2, fog: 1 }",
      "{ sun: 0, rian: 1, snow: 20, fog: 21 }",
    );
    expect([status, message]).toEqual(["invalid", expect.stringContaining("Did you mean “rain”?")]);
  });
});

describe("a number", () => {
  const question = "ask: number, prompt: x, expected: { value: 1.875 }";
  reads(question, [
    ...[
      "1,875",
      "1.88",
      "1,87",
      "+1.875",
      "15/8",
      "15 / 8",
      "15÷8",
      "1 7/8",
      "1⅞",
      "2 − 1/8",
      "2–2^-3",
      "2 - 2⁻³",
      "2 - 2**(-3)",
      "187.5%",
      "1875e-3",
      "\\frac{15}{8}",
      "$15/8$",
    ],
    ...[
      "1.875 bits",
      "1.875bit",
      "1,875 bit/simbolo",
      "1.875 bits per symbol",
      "1.875 (bits)",
      "1.875 cifre ternarie",
      "≈ 1.88",
      "~1.88",
      "about 1.88",
      "1.875.",
      "1.875…",
    ],
    ...[
      "L = 15/8",
      "H(X) = 15/8 = 1.875 bit",
      "15/8 ≈ 1.9",
      "15/8 (1,875)",
      "1.88 (15/8)",
      "1.875 (187.5%)",
      "3 (0.625)",
      "0.5*1 + 0,25·2 + 0.125×3 + 2 x 0.25",
      "3(5/8)",
      "log2(2^1.875)",
      "log₂ 8 - 9/8",
      "log(8)/log(2) - 9/8",
      "[1.875]",
      "ln(e^1.875)",
      "“1.875”",
    ],
  ]);
  reads(question, ["1.9", "1.865", "-1.875", "1.875 = 2.5", "inf"], "wrong");
  reads(
    question,
    [
      "many",
      "1.8 or 1.9",
      "1.875 million",
      "1/0",
      "log(3.67)",
      "1 875 2",
      "1.8.75",
      "< 1.88",
      "L <= 1.88",
      "process.exit()",
      "1.87, 1.88",
    ],
    "invalid",
  );
  reads("ask: total-length, source: [1000, 240]", ["1240", "1,240", "1.240", "1 240", "1240 bits", "1240.0"]);
  reads("ask: dummy-count, source: [1, 1]", ["none", "Nessuno", "zero dummies"]);
  reads("ask: total-length, source: [1000, 240]", ["1240.001", "1239.9999999999999999999"], "wrong");
  reads("ask: divergence, source: [1, 1], against: [1, 0]", [
    "inf",
    "∞",
    "+∞",
    ".inf",
    "Infinito",
    "infinite",
    "inf bits",
  ]);
  reads("ask: saving, source: [1, 1], against: 4", ["0.75", "75", "75 %", "75 percent", "3/4", "1 - 1/4 = 75%"]);
});

describe("a list of numbers", () => {
  const question = "ask: merge-weights, source: [0.5, 0.25, 0.15, 0.1]";
  reads(question, [
    "0.25, 0.5",
    "[0.25,0.5, 1]",
    "0,25; 0,5",
    "[0,25; 0,5; 1]",
    "25% 50%",
    "0,25 - 0,5 - 1",
    "\n  -0.25\n  -0.5",
    "1/4, 1/2",
    "\n  - 0,25\n  - 0,5",
    "\n  0,25\n  0,5",
    "[0.15 + 0.1, 0.25 + 0.25]",
  ]);
  test.each(["[0,25, 0,5]", "0,25 0,5", "[0,25,0,5]", "[0,25,0,5,1]"])(
    "%s is refused for its decimal commas",
    (answer) =>
      expect(mark(question, answer)).toMatchObject({
        status: "invalid",
        message: expect.stringMatching(/decimal commas.*0\.25/),
      }),
  );
  reads("ask: merge-weights, source: [5, 3, 1, 1]", ["[2,5,10]", "[2,5, 10]", "2,5", "0.2, 0.5"]);
});

describe("a choice", () => {
  reads("ask: is-prefix-free, code: [0, 1]", [
    "Y",
    "TRUE",
    "Si",
    "sì.",
    "si'",
    "vero",
    "Yes, no word starts another",
    "yes (it is)",
  ]);
  reads("ask: is-prefix-free, code: [0, 1]", ["maybe", "yes/no", "yes, no"], "invalid");
  reads("ask: classify, code: [0, 01]", [
    "UD",
    "u.d.",
    "Uniquely Decodable",
    "uniquely_decodable",
    "univocamente decodificabile",
    "uniquely decodable, but not prefix",
    "univocamente decifrabile",
  ]);
  reads("ask: classify, code: [0, 1, 01]", ["nonsingular", "non singolare", "Non–singular", "a non-singular code"]);
  reads("ask: classify, code: [0, 1]", ["prefix code", "codice prefisso", "a prefisso", "instantaneous"]);
  reads("ask: classify, code: [0, 1]", ["not prefix", "non istantaneo"], "invalid");
  reads("ask: prefix-code, lengths: [1, 1, 1]", [
    "Impossible",
    "impossibile!",
    "non esiste",
    "impossible: the sum is 3/2",
  ]);
});

describe("strings, sets and tokens", () => {
  const code = "code: { a: 0, b: 10, c: 11 }";
  reads(`ask: encode, ${code}, message: abc`, ["01011", "0 10 11", "0|10|11", "[0, 10, 11]", "0-10-11"]);
  reads(`ask: decode, ${code}, encoded: 01011`, ["abc", "ABC", "a b c", "a, b, c", "[a, b, c]", "a-b-c", "“abc”"]);
  reads("ask: decode, code: [0, 10, 11], encoded: 01011", ["s1 s2 s3", "s1s2s3", "S_1, S_2, S_3", "s₁s₂s₃"]);
  reads('ask: decode, code: { a: 0, " ": 10, b: 11 }, encoded: 01011', [
    "a b",
    "a␣b",
    "a space b",
    "[a, space, b]",
    "A B",
  ]);
  reads('ask: decode, code: { a: 0, " ": 10, .: 11 }, encoded: 00', ["a a", "a.a"], "wrong");
  reads(`ask: decode, code: { a: 0, "'": 1 }, encoded: 101`, [`"'a'"`]);
  reads("ask: decode, code: { n: 0, o: 1 }, encoded: 01", ["no"]);
  reads("ask: ambiguous-string, code: [0, 1, 01]", ["0 1", "001"]);

  const sets = "ask: sardinas-patterson, code: [0, 01, 011, 111]";
  reads(sets, [
    "[[1, 11], [11, 1]]",
    "[[11, 1]]",
    "{1, 11}",
    "[{1, 11}, {1, 11}]",
    "{1, 11}, {11, 1}",
    "S1 = {1, 11}; S2 = {1, 11}",
    "\n  S1: [1, 11]\n  S2: [1, 11]",
    "\n  - [1, 11]\n  - [1, 11]",
    "\n  - 1, 11\n  - 1, 11",
    "\n  - - 1\n    - 11\n  - - 1\n    - 11",
    "\n  -\n    - 1\n    - 11",
    "{ S1: [1, 11], S2: [1, 11] }",
  ]);
  reads(sets, ["[1, 11]"], "invalid");
  reads("ask: sardinas-patterson, code: [0, 10]", ["[]", "[[]]", "{}", "∅", "[[0, 10], []]"]);

  const tokens = "ask: lz77-encode, window: 4, max-match: 3, message: aab aab";
  reads(tokens, [
    "(0,0,a) (1,1,b) (0,0,␣) (4,3,)",
    "<0,0,a>, <1,1,b>, <0,0,space>, <4,2,b>",
    '[[0, 0, a], [1, 1, b], [0, 0, " "], [4, 3, ""]]',
    "(-,0,A) (1,1,B) (-,0, ) (4,3,EOF)",
    "0,0,a; 1,1,b; 0,0,_; 4,3",
    "\n  - (0, 0, a)\n  - (1, 1, b)\n  - (0, 0, ' ')\n  - (4, 3, -)",
    "\n  0 0 a\n  1 1 b\n  0 0 ␣\n  4 2 b",
  ]);
  reads("ask: lz77-decode, window: 4, max-match: 3, tokens: [(0,0,x), (1,2,y)]", [
    "xxxy",
    "x xxy",
    "XXXY",
    "[x, x, x, y]",
  ]);
});

describe("an error stays in its answer", () => {
  test.each([
    ["{ a: 0, b: 10", "code: { a: 0, b: 10}"],
    ["[[0], [10]", "code: [[0], [10]]"],
    ["[0, 10, 11}", "code: [0, 10, 11]"],
    ['"0, 10, 11', 'code: "0, 10, 11"'],
  ])("%s", (typed, mended) => {
    const { code, L } = parts(EXERCISE, `code: ${typed}\nL: 1.375`);
    expect([code.status, code.line, L.status, L.line]).toEqual(["invalid", 3, "correct", 4]);
    expect(code.message).toContain(mended);
  });

  test.each([
    "code: [0, 10, 11]\nnot sure about this\nL: 1.375\nThanks!",
    "code:\n  a: 0\n  b: 10\n  c: 11\n???\nL: 1.375",
    "code: [0,\n10,\n11]\nL: 1 +\n3/8",
    "code {a: 0, b: 10, c: 11}\nL: 1.375",
  ])("a stray line spoils nothing: %j", (answers) => {
    const { code, L } = parts(EXERCISE, answers);
    expect([code.status, L.status]).toEqual(["correct", "correct"]);
  });

  test("prose may hold anything", () => {
    const { why, L } = parts(EXERCISE, "why: Since: it's (nearly\n  L = 2\nL: 1.375");
    expect([why.status, L.status]).toEqual(["pending", "correct"]);
  });

  test("a part answered twice is not guessed at, unless once was blank", () => {
    expect(parts(EXERCISE, "L: 1.375\nL: 2").L.message).toContain("lines 3 and 4");
    expect(parts(EXERCISE, "L:\nL: 1.375").L.status).toBe("correct");
  });

  test("a misspelt part or exercise suggests the nearest", () => {
    expect(report(EXERCISE, CLEAN.replace("code", "cdoe")).warnings).toMatchObject([
      { line: 4, message: expect.stringContaining("“code”?") },
    ]);
    expect(report(EXERCISE, CLEAN.replace("exercise", "excercise")).errors[0].message).toContain("Write “exercise”");
  });

  test("one bad document leaves the others", () => {
    const { results, errors } = report(EXERCISE, `answers: 1\n---\n${CLEAN}`);
    expect([errors[0].line, results[0].score, results[0].parts[0].line]).toEqual([1, 2, 6]);
  });
});

test.each([
  ["%PDF-1.7\n", /PDF/],
  ["PK\x03\x04....[Content_Types].xml", /Word/],
  ["{\\rtf1 exercise: x}", /RTF/],
  ["<!DOCTYPE html><p>exercise: x", /HTML/],
  [Buffer.from("\x89PNG\r\n\x1a\n\0\0", "latin1"), /image/],
  ["# only a comment\n", /empty/],
  ["exercise: x\n<<<<<<< HEAD\n", /conflict/],
  [`${CLEAN}${CLEAN}`, /---/],
])("%j is called what it is", (content, name) => expect(report(EXERCISE, content).errors[0].message).toMatch(name));
