// The baseline: read and parse, and nothing else.
const { readdirSync, readFileSync } = require("node:fs");
const { parse } = require("yaml");

const args = process.argv.slice(2);
const options = { schema: "failsafe", uniqueKeys: !args.includes("--no-unique-keys") };
for (const path of args.filter((arg) => !arg.startsWith("--"))) {
  const files = path.endsWith(".yaml")
    ? [path]
    : readdirSync(path, { recursive: true }).map((name) => `${path}/${name}`);
  for (const file of files) if (file.endsWith(".yaml")) parse(readFileSync(file, "utf8"), options);
}
