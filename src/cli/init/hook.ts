import { lstatSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { digest, readOptional, rewriteFile } from "../../project/disk.js";
import type { Repository } from "../../project/git.js";
import { isInside, pathFrom, shownPath, withSlashes } from "../../project/paths.js";
import { shellWord } from "./wording.js";

const HOOK_FLAGS = "--staged --fix";
const HEAD =
  "#!/bin/sh\n# Written by `standard --init`. Skip it once with `git commit --no-verify`.\n";
const WORD = String.raw`'((?:[^']|'\\'')*)'`;

/** A directory from the top of the repository, and our file for when it has no copy of us. */
interface Package {
  directory: string;
  command: string;
}

/** `command` is this program's own file. */
export function installHook(repository: Repository, cwd: string, command: string): string {
  const { active, own } = repository.hookDirectories();
  const hook = join(active, "pre-commit");
  const name = shownPath(cwd, hook);
  const wanted = { directory: pathFrom(repository.root, cwd), command: withSlashes(command) };
  const run = `node_modules/.bin/standard-ruby ${HOOK_FLAGS}`;
  const line = wanted.directory ? `(cd ${shellWord(wanted.directory)} && ${run})` : run;
  const isShared = active !== own && !isInside(repository.root, active);

  const text = readOptional(hook) ?? "";
  const packages = packagesOf(text);
  const isCovered = packages
    ? packages.some((one) => covers(one, wanted))
    : /standard.* --staged/.test(text) &&
      (!/\b(cd|check) /.test(text) || text.includes(wanted.directory));
  if (isCovered) return `${name} runs standard already.`;
  if (packages && !isShared) {
    const all = [...packages.filter((one) => !covers(wanted, one)), wanted];
    rewriteFile(hook, Buffer.from(script(all)), digest(readFileSync(hook)));
    return `${name} now covers ${wanted.directory || "the whole repository"} too.`;
  }
  if (lstatSync(hook, { throwIfNoEntry: false })) {
    return `${name} exists and was left alone. Have it, or the tool that wrote it, run: ${line}`;
  }
  if (isShared) {
    return `No hook was installed, as other repositories share ${active}. Have yours run: ${line}`;
  }
  mkdirSync(active, { recursive: true });
  writeFileSync(hook, script([wanted]), { flag: "wx", mode: 0o755 });
  return `Installed ${name}, which runs \`standard ${HOOK_FLAGS}\`.`;
}

export function isOwnHook(file: string): boolean {
  return packagesOf(readOptional(file) ?? "") !== null;
}

function covers({ directory: outer }: Package, { directory: inner }: Package): boolean {
  return outer === "" || `${inner}/`.startsWith(`${outer}/`);
}

/** Null unless the hook is ours to the letter: one that someone has edited is theirs. */
function packagesOf(text: string): Package[] | null {
  const unquote = (word = ""): string => word.replaceAll("'\\''", "'");
  const wordsAfter = (lead: string): string[][] =>
    Array.from(text.matchAll(new RegExp(`^${lead} ${WORD}(?: ${WORD})?`, "gm")), (match) =>
      match.slice(1).map(unquote),
    );
  const several = wordsAfter("check");
  const rows =
    several.length > 0 ? several : [[wordsAfter("cd")[0]?.[0], wordsAfter("exec node")[0]?.[0]]];
  const packages = rows.map(([path = "", command = ""]) => ({ directory: path.slice(2), command }));
  return script(packages) === text ? packages : null;
}

/** Not `npx standard`, which would fetch StandardJS wherever the package is missing. */
function script(packages: readonly Package[]): string {
  const body = (directory: string | null, command: string): string[] => [
    ...(directory ? [`cd ${directory} 2>/dev/null || exit 0`] : []),
    "if [ -x node_modules/.bin/standard-ruby ]; then",
    `  exec node_modules/.bin/standard-ruby ${HOOK_FLAGS}`,
    "fi",
    `exec node ${command} ${HOOK_FLAGS}`,
  ];
  const pathOf = ({ directory }: Package): string => shellWord(`./${directory}`);
  const [only] = packages;
  const lines =
    only && packages.length === 1
      ? body(only.directory && pathOf(only), shellWord(only.command))
      : [
          "check() (",
          ...body('"$1"', '"$2"').map((line) => `  ${line}`),
          ")",
          "status=0",
          ...packages.map((one) => `check ${pathOf(one)} ${shellWord(one.command)} || status=$?`),
          "exit $status",
        ];
  return `${HEAD}${lines.join("\n")}\n`;
}
