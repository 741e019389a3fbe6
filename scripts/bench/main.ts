// Times whole processes of the built command beside its peers, and prints a Markdown table.
//   npm run bench -- [ROW...] [--runs N] [--ours] [--files N]
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { ROWS } from "./rows.js";
import { Workbench } from "./workbench.js";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: "string", default: "3" },
    // Leaves out the peers, which take most of the time.
    ours: { type: "boolean", default: false },
    // Caps the number of files, for a quick trial.
    files: { type: "string", default: "Infinity" },
  },
});

const unknown = positionals.find((name) => !Object.hasOwn(ROWS, name));
if (unknown)
  throw new Error(`There is no row ${unknown}. Choose from ${Object.keys(ROWS).join(", ")}.`);

const directory = mkdtempSync(join(tmpdir(), "standard-bench-"));
try {
  const bench = new Workbench(directory, {
    runs: Number(values.runs),
    withPeers: !values.ours,
    fileLimit: Number(values.files),
  });
  const megabytes = bench.files.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0) / 1e6;
  console.log(
    `${bench.files.length} files, ${megabytes.toFixed(1)} MB; medians of ${values.runs} runs`,
  );
  console.log(
    `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.versions.node}\n`,
  );
  console.log("| Work | Ours | Compared with | Result |\n|---|---|---|---|");
  for (const [name, row] of Object.entries(ROWS)) {
    if (positionals.length > 0 && !positionals.includes(name)) continue;
    for (const { work, ours, other = "", result = "" } of await row(bench)) {
      console.log(`| ${[work, ours, other, result].join(" | ")} |`);
    }
  }
} finally {
  rmSync(directory, { recursive: true, force: true });
}
