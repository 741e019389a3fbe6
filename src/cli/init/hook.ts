import { lstatSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readOptional } from "../../project/disk.js";
import type { Repository } from "../../project/git.js";
import { isInside, pathFrom, shownPath, withSlashes } from "../../project/paths.js";

const HOOK_FLAGS = "--staged --fix";

/** `command` is this program's own file, for when the project has no copy of it. */
export function installHook(repository: Repository, cwd: string, command: string): string {
  const { active, own } = repository.hookDirectories();
  const hook = join(active, "pre-commit");
  const name = shownPath(cwd, hook);
  const line = `node_modules/.bin/standard-ruby ${HOOK_FLAGS}`;

  if (/standard.* --staged/.test(readOptional(hook) ?? "")) return `${name} runs standard already.`;
  if (lstatSync(hook, { throwIfNoEntry: false })) {
    return `${name} exists and was left alone. Have it, or the tool that wrote it, run: ${line}`;
  }
  if (active !== own && !isInside(repository.root, active)) {
    return `No hook was installed, as other repositories share ${active}. Have yours run: ${line}`;
  }
  mkdirSync(active, { recursive: true });
  writeFileSync(hook, script(pathFrom(repository.root, cwd), command), { flag: "wx", mode: 0o755 });
  return `Installed ${name}, which runs \`standard ${HOOK_FLAGS}\`.`;
}

/** Not `npx standard`, which would fetch StandardJS wherever the package is missing. */
function script(project: string, command: string): string {
  return `#!/bin/sh
# Written by \`standard --init\`. Skip it once with \`git commit --no-verify\`.
${project && `cd ${quote(`./${project}`)} 2>/dev/null || exit 0\n`}\
if [ -x node_modules/.bin/standard-ruby ]; then
  exec node_modules/.bin/standard-ruby ${HOOK_FLAGS}
fi
exec node ${quote(withSlashes(command))} ${HOOK_FLAGS}
`;
}

function quote(word: string): string {
  return `'${word.replaceAll("'", "'\\''")}'`;
}
