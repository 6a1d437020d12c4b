#!/usr/bin/env node
// Runs grade.cjs from the code that V8 compiled at build time, which halves the start-up.
// Another version of Node ignores that code and compiles afresh.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { Script } = require("node:vm");

const [filename, cache] = ["cjs", "cache"].map((extension) => `${__dirname}/grade.${extension}`);
const source = `(function (require, __dirname, __filename) {//${readFileSync(filename, "latin1")}\n})`;
const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
script.runInThisContext()(require, __dirname, filename);

// The build saves the code after a first run, when the functions that grading needs are compiled.
if (process.env.KRAFT_GRADER_BUILD) writeFileSync(cache, script.createCachedData());
