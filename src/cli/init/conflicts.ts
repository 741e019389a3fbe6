import { join } from "node:path";
import { readOptional } from "../../project/disk.js";
import { pathFrom } from "../../project/paths.js";
import { isOwnHook } from "./hook.js";
import { expandGlob } from "./patterns.js";
import type { Setup } from "./setup.js";

const OTHER_TOOL = /rubocop|standardrb|syntax_?tree|\bstree\b|rbprettier|@prettier\/plugin-ruby/i;
/** Our gem answers to this name too. */
const STANDARD_TASKS = /standard\/rake/;
const OTHER_GEM = /["'](standard(-rails)?|prettier|prettier_print)["']/;
/** Comments, and the names of steps and caches, run nothing. */
const IDLE_LINE =
  /^\s*(#|\/\/|(-\s+)?(name|key|path|restore-keys):|desc\b)|RUBOCOP_CACHE_ROOT|DEPENDENCY_HASH/;

const BINSTUBS = "bin/{rubocop,standardrb,stree}";
const GEM_LISTS = ["{Gemfile,gems.rb}", "*.gemspec"];
const CALLERS = [
  ...[
    "{Rakefile,Guardfile,Makefile,package.json}",
    "lib/tasks/**/*.rake",
    "{rakelib,tasks}/*.rake",
  ],
  ...["config/{ci,application}.rb", "config/environments/*.rb", "bin/{ci,lint}"],
  ...[".github/workflows/*.{yml,yaml}", ".{circleci,buildkite,semaphore}/*.yml", "Jenkinsfile"],
  "{.gitlab-ci,.travis,bitbucket-pipelines,azure-pipelines}.yml",
  ...["{.overcommit,lefthook,.lefthook,.pre-commit-config}.{yml,yaml}", ".husky/pre-*"],
  ...["{.lintstagedrc*,lint-staged.config.*}", ".vscode/settings.json"],
];

/** Each place that runs or installs a tool which would undo our layout, or reject it. */
export function findConflicts({ cwd, root, repository, directories, gem }: Setup): string[] {
  const find = (globs: string[]): string[] =>
    [...new Set([cwd, root])].flatMap((base) =>
      globs.flatMap((glob) => expandGlob(glob, base, directories)),
    );
  const hooks = repository?.hookDirectories().active;
  const hookFiles = hooks ? ["pre-commit", "pre-push"].map((name) => join(hooks, name)) : [];
  const linesOf = (file: string, patterns: RegExp[]): string[] =>
    (readOptional(file) ?? "").split("\n").flatMap((line, index) => {
      if (IDLE_LINE.test(line) || !patterns.some((pattern) => pattern.test(line))) return [];
      return `${pathFrom(cwd, file)}:${index + 1}: ${line.trim().replace(/\s+/g, " ").slice(0, 80)}`;
    });
  return [
    ...find([BINSTUBS]).map((file) => pathFrom(cwd, file)),
    ...find(GEM_LISTS).flatMap((file) =>
      linesOf(file, [OTHER_TOOL, OTHER_GEM]).filter((line) =>
        /\b(gem|add_\w*dependency)[ (]/.test(line),
      ),
    ),
    // Our hook holds paths, and a folder may have a name such as `rubocop-shop`.
    ...[...new Set([...find(CALLERS), ...hookFiles])]
      .filter((file) => !isOwnHook(file))
      .flatMap((file) => linesOf(file, gem ? [OTHER_TOOL] : [OTHER_TOOL, STANDARD_TASKS])),
  ];
}
