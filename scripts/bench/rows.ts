import { join } from "node:path";
import { ROOT } from "../build/bundle.js";
import { besideLargeFile } from "./busy-server.js";
import {
  pluginRuby,
  prettierCheck,
  rbcop,
  readableByRuby,
  standard,
  standardrb,
} from "./contenders.js";
import { timeEdits } from "./editor.js";
import { largestFiles } from "./largest-files.js";
import { versus, type Line } from "./lines.js";
import { type Contender, percentile } from "./measure.js";
import { playground } from "./playground.js";
import type { Workbench } from "./workbench.js";

const NO_CACHE = ["--cache", "false"];
const MANY_FILES = 20_000;

export const ROWS: Record<string, (bench: Workbench) => Line[] | Promise<Line[]>> = {
  check(bench) {
    const cwd = bench.project("check");
    return versus(bench, "Check, no cache", standard(cwd, ...NO_CACHE), () => [
      // Without its cache it does not run in parallel.
      { ...standardrb(cwd, "--parallel"), prepare: () => bench.emptyCaches() },
      rbcop(cwd, ...NO_CACHE),
    ]);
  },

  fix(bench) {
    const cwd = bench.project("fix");
    const prepare = (): void => {
      bench.project("fix");
      bench.emptyCaches();
    };
    const ours = { ...standard(cwd, "--fix", ...NO_CACHE), prepare };
    return versus(bench, "Fix", ours, () => [{ ...standardrb(cwd, "--fix"), prepare }]);
  },

  cached(bench) {
    const cwd = bench.project("cached");
    return versus(bench, "Check, cached", bench.warmed(standard(cwd)), () => [
      bench.warmed(standardrb(cwd, "--parallel")),
    ]);
  },

  file(bench) {
    const cwd = bench.project("file", [bench.sample]);
    const args = [...NO_CACHE, bench.sample.path];
    const work = `One file of ${bench.sample.text.split("\n").length} lines`;
    return versus(bench, work, standard(cwd, ...args), () => [
      standardrb(cwd, ...args),
      rbcop(cwd, ...args),
    ]);
  },

  prettier(bench) {
    // plugin-ruby cannot start without a config file.
    const cwd = bench.project("prettier", [
      ...readableByRuby(bench.files),
      { path: ".prettierrc", text: "{}" },
    ]);
    bench.run(standard(cwd, "--fix-layout", ...NO_CACHE));
    const ours = prettierCheck(cwd, "our plugin", join(ROOT, "dist/index.js"));
    return versus(bench, "`prettier --check`, formatted", ours, () => [
      prettierCheck(cwd, "plugin-ruby", pluginRuby()),
    ]);
  },

  stree(bench) {
    const cwd = bench.project("stree", readableByRuby(bench.files));
    const peer: Contender = { label: "`stree check`", command: ["stree", "check", "**/*.rb"], cwd };
    const ours = standard(cwd, "--only", "Layout/Format", ...NO_CACHE);
    return versus(bench, "Check the layout only", ours, () => [peer]);
  },

  async lsp(bench) {
    const root = bench.project("lsp", [bench.sample]);
    const lines: Line[] = [];
    for (const answer of ["formatting", "diagnostics"] as const) {
      const slow = percentile(await timeEdits(root, bench.sample, answer), 0.95);
      const work = `Language server, ${answer}, 95th percentile`;
      lines.push({ work, ours: `${slow.toFixed(1)} ms` });
    }
    return lines;
  },

  "busy-lsp": besideLargeFile,
  playground,
  largest: largestFiles,

  many(bench) {
    const copies = Math.ceil(MANY_FILES / bench.files.length);
    const files = Array.from({ length: copies }, (_, copy) =>
      // No two are alike, so that no cache can answer for a copy.
      bench.files.map(({ path, text }) => ({
        path: `${copy}/${path}`,
        text: `${text}# ${copy}\n`,
      })),
    );
    const cwd = bench.project("many", files.flat().slice(0, MANY_FILES));
    const cold = { ...standard(cwd), prepare: () => bench.emptyCaches() };
    return [
      ...versus(bench, "20,000 files, empty cache", cold),
      ...versus(bench, "20,000 files, cached", standard(cwd)),
    ];
  },
};
