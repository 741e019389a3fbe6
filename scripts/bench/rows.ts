import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { ROOT } from "../build/bundle.js";
import { corpusFiles } from "../corpus/files.js";
import { timeEdits } from "./editor.js";
import { besideLargeFile } from "./large-file.js";
import { type Contender, describe, percentile } from "./measure.js";
import { playground } from "./playground.js";
import { COMMAND, pluginRuby, readableByRuby, type RubyFile, type Workbench } from "./workbench.js";

const PRETTIER = createRequire(import.meta.url).resolve("prettier/bin/prettier.cjs");
const NO_CACHE = ["--cache", "false"];

/** A line of the table. */
export interface Line {
  work: string;
  ours: string;
  other?: string;
  result?: string;
  target?: string;
}

export const ROWS: Record<string, (bench: Workbench) => Line[] | Promise<Line[]>> = {
  check(bench) {
    const cwd = bench.project("check");
    const peer = { ...standardrb(cwd, "--parallel"), prepare: () => bench.emptyCaches() };
    return versus(bench, "Check, no cache", standard(cwd, ...NO_CACHE), () => peer, "10x faster");
  },

  fix(bench) {
    const cwd = bench.project("fix");
    const prepare = (): void => {
      bench.project("fix");
      bench.emptyCaches();
    };
    const ours = { ...standard(cwd, "--fix", ...NO_CACHE), prepare };
    return versus(
      bench,
      "Fix",
      ours,
      () => ({ ...standardrb(cwd, "--fix"), prepare }),
      "10x faster",
    );
  },

  cached(bench) {
    const cwd = bench.project("cached");
    const warmed = (contender: Contender): Contender => {
      bench.run(contender);
      return contender;
    };
    const peer = (): Contender => warmed(standardrb(cwd, "--parallel"));
    return versus(bench, "Check, cached", warmed(standard(cwd)), peer, "8x faster");
  },

  file(bench) {
    const cwd = bench.project("file", [bench.sample]);
    const args = [...NO_CACHE, bench.sample.path];
    const work = `One file of ${bench.sample.text.split("\n").length} lines`;
    return versus(bench, work, standard(cwd, ...args), () => standardrb(cwd, ...args), "5x faster");
  },

  prettier(bench) {
    // plugin-ruby cannot start without a config file.
    const cwd = bench.project("prettier", [
      ...readableByRuby(bench.files),
      { path: ".prettierrc", text: "{}" },
    ]);
    bench.run(standard(cwd, "--fix-layout", ...NO_CACHE));
    const check = (label: string, plugin: string): Contender => ({
      label,
      command: [process.execPath, PRETTIER, "--plugin", plugin, "--check", "**/*.rb"],
      cwd,
    });
    const ours = check("our plugin", join(ROOT, "dist/index.js"));
    const peer = (): Contender => check("plugin-ruby", pluginRuby());
    return versus(bench, "`prettier --check`, formatted", ours, peer, "2x faster");
  },

  stree(bench) {
    const cwd = bench.project("stree", readableByRuby(bench.files));
    const peer: Contender = { label: "`stree check`", command: ["stree", "check", "**/*.rb"], cwd };
    const ours = standard(cwd, "--only", "Layout/Format", ...NO_CACHE);
    return versus(bench, "Check the layout only", ours, () => peer);
  },

  async lsp(bench) {
    const root = bench.project("lsp", [bench.sample]);
    const lines: Line[] = [];
    for (const answer of ["formatting", "diagnostics"] as const) {
      const slow = percentile(await timeEdits(root, bench.sample, answer), 0.95);
      const work = `Language server, ${answer}, 95th percentile`;
      lines.push({ work, ours: `${slow.toFixed(1)} ms`, target: "30 ms" });
    }
    return lines;
  },

  "large-file": besideLargeFile,
  playground,

  scale(bench) {
    const copies = Array.from({ length: 10 }, (_, copy) =>
      bench.files.map(({ path, text }) => ({ path: `${copy}/${path}`, text })),
    );
    const repeated = (times: number): RubyFile[] => [
      { ...bench.sample, text: bench.sample.text.repeat(times) },
    ];
    return [
      tenfold(bench, "Ten times the files", copies.flat(), bench.files),
      tenfold(bench, "One file, ten times as long", repeated(100), repeated(10)),
    ];
  },

  memory(bench) {
    const files = corpusFiles()
      .slice(0, bench.settings.fileLimit)
      .map(({ name, absolutePath }) => ({ path: name, text: readFileSync(absolutePath, "utf8") }));
    const timing = bench.run(standard(bench.project("memory", files), ...NO_CACHE));
    return [
      { work: `The corpus, ${files.length} files`, ours: describe(timing), target: "600 MB" },
    ];
  },
};

function standard(cwd: string, ...args: string[]): Contender {
  return { label: "standard", command: [process.execPath, COMMAND, ...args], cwd };
}

function standardrb(cwd: string, ...args: string[]): Contender {
  return { label: "`standardrb`", command: ["standardrb", ...args], cwd };
}

/** `makePeer` is called only if peers take part, since it may install or warm one. */
function versus(
  bench: Workbench,
  work: string,
  contender: Contender,
  makePeer: () => Contender,
  target?: string,
): Line[] {
  if (!bench.settings.withPeers) return [{ work, ours: describe(bench.repeat(contender)) }];
  const peer = makePeer();
  const [ours, theirs] = bench.race(contender, peer);
  const other = `${peer.label}: ${describe(theirs)}`;
  const result = `${(theirs.seconds / ours.seconds).toFixed(1)}x faster`;
  return [{ work, ours: describe(ours), other, result, target }];
}

function tenfold(bench: Workbench, work: string, large: RubyFile[], small: RubyFile[]): Line {
  const [slow, quick] = bench.race(
    standard(bench.project("large", large), ...NO_CACHE),
    standard(bench.project("small", small), ...NO_CACHE),
  );
  return {
    work,
    ours: describe(slow),
    other: `a tenth: ${describe(quick)}`,
    result: `${(slow.seconds / quick.seconds).toFixed(1)}x the time`,
    target: "11x at most",
  };
}
