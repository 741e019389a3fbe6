import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, test } from "vitest";
import { LAYOUTS } from "../../src/guard/prism/layouts.js";

const LETTERS = [
  [/^\w+Size =/, "*"],
  [/readOptionalLocation/, "o"],
  [/readLocation/, "l"],
  [/Array\.from/, "t"],
  [/Constant\(/, "n"],
  [/readStringField/, "s"],
  [/readInteger/, "i"],
  [/readDouble/, "f"],
  [/readVarInt|readByte/, "v"],
];

/** The first three fields of each node are its id, location and flags. */
function layoutOf(code) {
  const fields = code.split("const ").slice(4);
  const letters = fields.map((field) => LETTERS.find(([read]) => read.test(field))?.[1] ?? "");
  return [fields.filter((field) => field.includes("stack.pop()")).length, letters.join("")];
}

test("our table of layouts says what Prism's own deserializer does", () => {
  const path = createRequire(import.meta.url).resolve("@ruby/prism/src/deserialize.js");
  const cases = readFileSync(path, "utf8").matchAll(/case (\d+): \{([^]*?)new nodes\.(\w+)Node/g);
  const theirs = [...cases].map(([, tag, code, type]) => [Number(tag), type, layoutOf(code)]);
  const ours = Object.entries(LAYOUTS).map(([type, layout], index) => [index + 1, type, layout]);
  expect(ours).toEqual(theirs);
});
