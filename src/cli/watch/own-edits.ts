import { setTimeout } from "node:timers/promises";
import { UserError } from "../../project/errors.js";
import { Repository } from "../../project/git.js";
import { isInside } from "../../project/paths.js";
import type { Invocation } from "../invocation.js";
import { warn } from "../terminal.js";

const RETRIES = 20;
const RETRY_MILLISECONDS = 100;

/**
 * Tells the files that someone has edited from those that are as git wrote them. To fix the latter
 * would dirty each branch that is looked at, and stop a rebase.
 */
export async function ownEdits({
  terminal,
  workspace,
}: Invocation): Promise<(file: string) => boolean> {
  if (!workspace.directories.repositoryOf(terminal.cwd)) return () => true;
  let reason = "Git is at work";
  try {
    const repository = new Repository(terminal.cwd, terminal.env);
    for (let retry = 0; retry < RETRIES; retry++) {
      const edited = repository.editedPaths();
      if (edited) {
        return (file) =>
          !isInside(repository.root, file) || edited.some((path) => isInside(path, file));
      }
      await setTimeout(RETRY_MILLISECONDS);
    }
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    reason = error.message;
  }
  warn(terminal, `${reason}, so nothing is fixed this time.`);
  return () => false;
}
