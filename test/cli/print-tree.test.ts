import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Sandbox } from "./sandbox.js";

const treeOf = (stdin) => new Sandbox().run("--print-tree --stdin a.rb", { stdin });

test("each node has its field, kind, form, names and range", async () => {
  const sandbox = new Sandbox({ "a.rb": "def pay(é = 0)\n  <<~A unless é\n    x\n  A\nend\n" });
  const { code, stdout } = await sandbox.run("--print-tree a.rb");
  expect(code).toBe(0);
  expect(stdout).toMatchInlineSnapshot(`
    "program (1:1-6:1)
      body: body (1:1-5:4)
        statements[0]: def keyword="def" name="pay" close="end" (1:1-5:4)
          parameters: parameters open="(" close=")" (1:8-1:15)
            elements[0]: parameter form="optional" name="é" (1:9-1:14)
              default: integer text="0" value=0 (1:13-1:14)
          body: body (2:3-2:16)
            statements[0]: if form="modifier" keyword="unless" negated=true (2:3-2:16)
              body: body (2:3-2:7)
                statements[0]: heredoc indent="~" quote="" tag="A" content=3:1-4:1 terminator=4:1-4:4 (2:3-2:7)
                  parts[0]: text raw="    x\\n" (3:1-4:1)
              condition: local name="é" (2:15-2:16)
    "
  `);
});

test("the manual's example is what standard input gives", async () => {
  const manual = readFileSync(new URL("../../docs/command.md", import.meta.url), "utf8");
  const [, code, stdout] = /\$ echo '(.*)' \| standard --print-tree.*\n([^`]*)/.exec(manual);
  expect(await treeOf(`${code}\n`)).toEqual({ code: 0, stdout, stderr: "" });
});

test("every child, in every construct, is reached by a field", async () => {
  const constructs = readFileSync(new URL("../syntax/constructs.txt", import.meta.url), "utf8");
  const sandbox = new Sandbox();
  const lines = [];
  for (const stdin of constructs.split("\n")) {
    const { stdout } = await sandbox.run("--print-tree --stdin a.rb", { stdin });
    lines.push(...stdout.split("\n").slice(1, -1));
  }
  expect(lines.length).toBeGreaterThan(1000);
  expect(lines.filter((line) => !/^ *\w+(\[\d+\])?: /.test(line))).toEqual([]);
  expect(lines.filter((line) => line.includes("[object"))).toEqual([]);
});

test("a file is read in the encoding that it names", async () => {
  const { stdout } = await treeOf(Buffer.from('# encoding: windows-1252\n"\x80"\n', "latin1"));
  expect(stdout).toContain('raw="€"');
});

test("control characters do not reach the terminal", async () => {
  const { stdout } = await treeOf('"\x1b[2J\x9b"\n');
  expect(stdout).toContain("[2J");
  expect(["\x1b", "\x9b"].filter((character) => stdout.includes(character))).toEqual([]);
});

test("a long chain is printed whole, in short lines", async () => {
  const lines = (await treeOf(`a${"\n.b".repeat(15_000)}\n`)).stdout.trimEnd().split("\n");
  expect(lines).toHaveLength(15_003);
  expect(lines.at(-1)).toMatch(/^ {80}\[15002\] receiver: call .* \(1:1-1:2\)$/);
});

test.for([
  ["broken.rb", /^standard: broken\.rb: Line 2: This is not valid Ruby: .+\n$/],
  ["wide.rb", /^standard: wide\.rb: Line 1: Ruby cannot read UTF-16/],
  ["bytes.rb", /^standard: bytes\.rb: Line 2: This line is not valid UTF-8/],
  ["deep.rb", /^standard: deep\.rb: Line 1: .*deep/],
  ["gone.rb", /^standard: gone\.rb: .*no such file/i],
  ["lib", /^standard: lib: .*directory/],
  ["", /takes one file/],
  ["lib/a.rb lib/a.rb", /takes one file/],
  ["--staged lib/a.rb", /takes one file/],
])("--print-tree %s is an error", async ([line, message]) => {
  const sandbox = new Sandbox({
    "broken.rb": "a\nb(]\n",
    "wide.rb": Buffer.from("\ufeffa\n", "utf16le"),
    "bytes.rb": Buffer.from('a\n"\xff"\n', "latin1"),
    "deep.rb": `${"[".repeat(3000)}${"]".repeat(3000)}\n`,
    "lib/a.rb": "a\n",
  });
  const stderr = expect.stringMatching(message);
  expect(await sandbox.run(`--print-tree ${line}`)).toEqual({ code: 2, stdout: "", stderr });
});
