// What the built command does when memory is short.
import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { expect, test } from "vitest";
import { builtCommand } from "../cli/built.js";
import { CLEAN, filesWith, MESSY, Sandbox, teamRule } from "../cli/sandbox.js";
import { PATIENCE, standard } from "../project/built.js";

const SMALL_HEAP = "--max-old-space-size=64";
const padded = (code, bytes = 600_000) => `${code}__END__\n${"padding\n".repeat(bytes / 8)}`;

function withRule(action, files) {
  return new Sandbox({
    ".standard.yml": "plugins: [./rule.mjs]\n",
    "rule.mjs": `import { existsSync, writeFileSync } from "node:fs";
      import { isMainThread } from "node:worker_threads";
      ${teamRule("greedy", action)}`,
    ...files,
  });
}

test.each(["--parallel", "--no-parallel"])(
  "under %s, a table that exhausts the heap fails alone, by name",
  PATIENCE,
  async (flag) => {
    const table = `T = [${"[1],".repeat(100_000)}]\n`;
    const sandbox = new Sandbox({ "a.rb": MESSY, "table.rb": table, "z.rb": padded(MESSY) });
    sandbox.env.NODE_OPTIONS = SMALL_HEAP;
    const { code, stderr } = await standard(sandbox, `--fix ${flag}`);
    expect(code).toBe(2);
    expect(stderr).toContain("standard: table.rb: Node ran out of memory on this file.");
    expect(stderr).not.toContain("FATAL");
    const files = ["a.rb", "table.rb", "z.rb"].map((name) => sandbox.read(name));
    expect(files).toEqual([CLEAN, table, padded(CLEAN)]);
  },
);

test.each([
  ['process.kill(process.pid, "SIGKILL")', "was killed, as happens when the system runs out"],
  ["process.exit(7)", "ended with exit code 7."],
])("a large file whose check does `%s` fails alone", PATIENCE, async (action, cause) => {
  const sandbox = withRule(action, { "a.rb": MESSY, "large.rb": padded("greedy\n") });
  const { code, stderr } = await standard(sandbox, "--fix");
  expect(stderr).toContain(`large.rb: The check of this file ${cause}`);
  expect([code, sandbox.read("a.rb")]).toEqual([2, CLEAN]);
});

test(
  "a large file's offenses come with their lines, and what its rules print",
  PATIENCE,
  async () => {
    const action = 'console.error("Seen."); report(call, "Do not.")';
    const sandbox = withRule(action, { "large.rb": padded("greedy 1\ngreedy 2\n") });
    const { stdout, stderr } = await standard(sandbox, "--format clang");
    expect(stdout).toMatch(/Do not.\ngreedy 1\n[^]*Do not.\ngreedy 2\n/);
    expect(stderr).toBe("Seen.\nSeen.\n");
  },
);

test("where no process can be started, as from the source tree, a large file is checked here", async () => {
  expect(await new Sandbox({ "a.rb": padded(MESSY) }).offenses()).toEqual(["a.rb Layout/Format"]);
});

test.skipIf(availableParallelism() < 2)(
  "the file that a worker ran out of memory on is not tried on the main thread",
  PATIENCE,
  async () => {
    // The main thread leaves all files but its first to the worker, whose first is a hog.
    const action = `
      if (isMainThread && !process.send) while (!existsSync("met"));
      else if (process.send || !existsSync("met")) {
        writeFileSync("met", "");
        for (const hoard = []; ; ) hoard.push(new Array(1000).fill(0));
      }`;
    const names = Array.from({ length: 20 }, (_, index) => `file_${index}.rb`);
    const sandbox = withRule(action, filesWith(padded("greedy\n", 32_000), ...names));
    sandbox.env.NODE_OPTIONS = SMALL_HEAP;
    const { code, stderr } = await standard(sandbox);
    expect(code).toBe(2);
    expect(stderr.match(/file_\d+\.rb: Node ran out of memory/g)).toHaveLength(1);
  },
);

test.skipIf(process.platform !== "linux" || process.arch !== "x64").each([8, 15])(
  "under `ulimit -v` of %i GB, the lack of address space is named",
  PATIENCE,
  async (gigabytes) => {
    const { root, env } = new Sandbox({ "a.rb": CLEAN });
    const args = ["-c", `ulimit -v ${gigabytes}000000; "$@"`, "sh", process.execPath];
    const options = { cwd: root, env, encoding: "utf8" };
    const { status, stderr } = spawnSync("sh", [...args, await builtCommand()], options);
    // Later versions of Node may do without the reservation.
    if (status === 0) return expect(process.versions.node).not.toMatch(/^20\./);
    expect(status).toBe(2);
    expect(stderr).toMatch(/^standard: The parsers are WebAssembly, .* Raise `ulimit -v`.*\n$/);
  },
);
