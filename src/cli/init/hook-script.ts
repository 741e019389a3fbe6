// The text of our git hook, and the way back from it. Hooks of earlier versions must still be read.
import { isRunner } from "./runner.js";
import { shellWord } from "./wording.js";

export const HOOK_FLAGS = "--staged --fix";
const HEAD =
  "#!/bin/sh\n# Written by `standard --init`. Skip it once with `git commit --no-verify`.\n";
const WORD = String.raw`'((?:[^']|'\\'')*)'`;

export interface Package {
  /** From the top of the repository. */
  directory: string;
  /** A runner, or else our file, for when the directory has no copy of us. */
  command: string;
}

export function hasRunner({ command }: Package): boolean {
  return isRunner(command);
}

/** Null unless the hook is ours to the letter: one that someone has edited is theirs. */
export function packagesOf(text: string): Package[] | null {
  const unquote = (word = ""): string => word.replaceAll("'\\''", "'");
  const rowsLike = (pattern: string): string[][] =>
    Array.from(text.matchAll(new RegExp(`^${pattern}`, "gm")), (match) =>
      match.slice(1).map(unquote),
    );
  const several = rowsLike(`(?:check|within) ${WORD} (?:${WORD}|(.*) ${HOOK_FLAGS})`);
  const [path] = rowsLike(`cd ${WORD}`)[0] ?? [];
  const [file, runner] = rowsLike(`exec (?:node ${WORD}|(.*) ${HOOK_FLAGS})`)[0] ?? [];
  const rows = several.length > 0 ? several : [[path, file, runner]];
  const packages = rows.map(([path = "", file, runner = ""]) => ({
    directory: path.slice(2),
    command: file || runner,
  }));
  return hookScript(packages) === text ? packages : null;
}

export function hookScript(packages: readonly Package[]): string {
  const [only] = packages;
  const lines = only && packages.length === 1 ? linesForOne(only) : linesForSeveral(packages);
  return `${HEAD}${lines.join("\n")}\n`;
}

function linesForOne(only: Package): string[] {
  return [
    ...(only.directory ? [enter(pathOf(only))] : []),
    ...(hasRunner(only) ? [`exec ${only.command} ${HOOK_FLAGS}`] : run(shellWord(only.command))),
  ];
}

function linesForSeveral(packages: readonly Package[]): string[] {
  const define = (name: string, body: string[]): string[] => [
    `${name}() (`,
    ...[enter('"$1"'), ...body].map((line) => `  ${line}`),
    ")",
  ];
  const call = (one: Package): string =>
    hasRunner(one)
      ? `within ${pathOf(one)} ${one.command} ${HOOK_FLAGS}`
      : `check ${pathOf(one)} ${shellWord(one.command)}`;
  return [
    ...(packages.every(hasRunner) ? [] : define("check", run('"$2"'))),
    ...(packages.some(hasRunner) ? define("within", ["shift", 'exec "$@"']) : []),
    "status=0",
    ...packages.map((one) => `${call(one)} || status=$?`),
    "exit $status",
  ];
}

function pathOf({ directory }: Package): string {
  return shellWord(`./${directory}`);
}

/** A branch may lack the directory. */
function enter(directory: string): string {
  return `cd ${directory} 2>/dev/null || exit 0`;
}

/** Not `npx standard`, which would fetch StandardJS wherever the package is missing. */
function run(file: string): string[] {
  return [
    "if [ -x node_modules/.bin/standard-ruby ]; then",
    `  exec node_modules/.bin/standard-ruby ${HOOK_FLAGS}`,
    "fi",
    `exec node ${file} ${HOOK_FLAGS}`,
  ];
}
