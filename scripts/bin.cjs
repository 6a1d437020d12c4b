#!/usr/bin/env node
// Runs the bundles from the code that V8 compiled at build time, which shortens the start-up.
// Another version of Node ignores that code and compiles afresh.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");
const { Script } = require("node:vm");

function load(filename) {
  if (!filename.endsWith(".cjs")) return require(filename);
  const cache = filename.replace(/cjs$/, "cache");
  const source = `(function (require, module, __dirname) {${readFileSync(filename, "latin1").replace(/^#!/, "//")}\n})`;
  const script = new Script(source, { filename, cachedData: existsSync(cache) ? readFileSync(cache) : undefined });
  // The build saves the code after a first run, when the functions that it needs are compiled.
  if (process.env.KRAFT_GRADER_BUILD && !existsSync(cache))
    process.on("exit", () => writeFileSync(cache, script.createCachedData()));
  const bundle = { exports: {} };
  script.runInThisContext()(load, bundle, __dirname);
  return bundle.exports;
}

load(join(__dirname, "grade.cjs"));
