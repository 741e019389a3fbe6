// The message for invalid Ruby names the mistake and its place, wherever it is shown.
import { expect, test } from "vitest";
import { range, startEditor } from "../lsp/editor.js";
import { builtPlugin, prettier, standard } from "../project/built.js";
import { Sandbox } from "./sandbox.js";

const MARKERS = "<<<<<<< HEAD\n    1\n=======\n    2\n>>>>>>> feature\n";
const CONFLICT = `class Cart\n  def total\n${MARKERS}  end\nend\n`;
const MISSING_END = "class A\n  def a\n    if x\n      1\n  end\n\n  def b\n    2\n  end\nend\n";

test.each([
  [
    CONFLICT,
    range(2, 0, 2, 12),
    "This is the marker of a merge conflict. Resolve the conflict first.",
  ],
  [
    MISSING_END,
    range(2, 4, 2, 6),
    "This `if` is missing its `end`. The one on line 5 is indented for the `def` on line 2.",
  ],
])("the command, Prettier and the server agree on %j", async (code, place, message) => {
  const position = `3:${place.start.character + 1}`;
  const sandbox = new Sandbox({ "a.rb": code });
  const { stdout } = await standard(sandbox);
  expect(stdout).toContain(`a.rb:${position}`);
  expect(stdout).toContain(message);
  const { stderr } = prettier(sandbox, `--plugin ${await builtPlugin()} a.rb`);
  expect(stderr).toContain(`${message} (${position})`);
  expect(await (await startEditor()).open(code)).toMatchObject([{ message, range: place }]);
});
