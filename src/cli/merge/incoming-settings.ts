import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { Repository } from "../../project/git.js";
import { isSettingsFile } from "../../project/workspace.js";

/**
 * Calls `use` with a directory that has the settings that the merge will end with. When an old
 * branch merges the switch in, the working tree has none of them yet: git writes it last.
 */
export async function withIncomingSettings<Result>(
  repository: Repository,
  path: string,
  env: NodeJS.ProcessEnv,
  use: (root: string) => Promise<Result>,
): Promise<Result> {
  // `git merge` names what it merges in this way. A rebase starts from the new settings anyway.
  const commits = Object.keys(env).flatMap((name) => /^GITHEAD_([\da-f]+)$/.exec(name)?.[1] ?? []);
  const incoming = new Map(
    commits.flatMap((commit) =>
      repository.incomingFiles(commit, (name) => isSettingsFile(basename(name))),
    ),
  );
  if (incoming.size === 0) return use(repository.root);

  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "standard-")));
  try {
    linkAllBut([path, ...incoming.keys()], repository.root, root);
    for (const [name, content] of incoming) {
      fs.writeFileSync(join(root, name), content, { flag: "wx" });
    }
    return await use(root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/** Fills `copy` with links into `original`, and with real directories on the way to `paths`. */
function linkAllBut(paths: string[], original: string, copy: string): void {
  const heads = new Set(paths.map((path) => path.split("/")[0] ?? ""));
  const entries = fs.existsSync(original) ? fs.readdirSync(original, { withFileTypes: true }) : [];
  for (const entry of entries.filter(({ name }) => !heads.has(name))) {
    const [from, to] = [join(original, entry.name), join(copy, entry.name)];
    // Windows lets anyone link to a directory, but not to a file.
    if (process.platform === "win32" && entry.isFile()) fs.copyFileSync(from, to);
    else fs.symlinkSync(from, to, "junction");
  }
  for (const head of heads) {
    const below = paths.filter((path) => path.startsWith(`${head}/`));
    if (below.length === 0) continue;
    fs.mkdirSync(join(copy, head));
    const rest = below.map((path) => path.slice(head.length + 1));
    linkAllBut(rest, join(original, head), join(copy, head));
  }
}
