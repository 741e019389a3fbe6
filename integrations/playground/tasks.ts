// What the worker does for the page.
import {
  fix,
  lint,
  rulePages,
  treeAt,
  type LintOptions,
  type Offense,
  type RulePage,
  type TreeExcerpt,
} from "prettier-plugin-standard-ruby/browser";
import type { State } from "./state.js";

/** New enough for every Rails rule to run. */
const LOCKFILE = "GEM\n  specs:\n    rack (3.2.0)\n    railties (8.1.0)\n";

export interface Result {
  /** Those of the input. */
  offenses: Offense[];
  /** Null when the input is not valid. */
  output: string | null;
  /** What was refused, or kept as typed. */
  remarks: string[];
}

export const TASKS = {
  /** Loads the parsers, so that a slow network does not count as a slow input. */
  async start(): Promise<void> {
    await lint("", { path: "start.erb" });
  },

  async check(state: State): Promise<Result> {
    const options = optionsOf(state);
    const { offenses, problems, notices = [] } = await lint(state.text, options);
    if (offenses.some(({ rule }) => rule === "Lint/Syntax")) {
      return { offenses, output: null, remarks: [] };
    }
    const only = state.mode === "format" ? ["Layout/Format"] : [];
    const fixed = await fix(state.text, { ...options, only, unsafe: state.mode === "unsafe" });
    const remarks = [...new Set([...problems, ...fixed.problems, ...notices])];
    return { offenses, output: fixed.text, remarks };
  },

  /** Null when the input has no tree, which `check` explains. */
  tree: ({ text, path }: State, offset: number): Promise<TreeExcerpt | null> =>
    treeAt(text, offset, path).catch(() => null),

  rules: async (): Promise<RulePage[]> => rulePages(),
};

function optionsOf({ path, width, rubyVersion, usesRails }: State): LintOptions {
  return {
    path,
    format: { printWidth: width },
    rubyVersion: Number(rubyVersion),
    plugins: usesRails ? ["standard-rails"] : [],
    files: { read: (name) => (usesRails && name === "Gemfile.lock" ? LOCKFILE : null) },
  };
}
