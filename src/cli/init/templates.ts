import { CONFIG_FILE } from "../../project/config.js";
import { findFiles } from "../../project/search.js";
import type { Workspace } from "../../project/workspace.js";
import { counted } from "./wording.js";

/** How to have the project's ERB templates checked; nothing if it has none, or has decided. */
export async function templateAdvice(cwd: string, workspace: Workspace): Promise<string[]> {
  const options = { cwd, forceExclusion: true, onError() {} };
  const { config } = await workspace.projectOf(cwd);
  const found = config.places.erb ? [] : await findFiles(["**/*.erb"], workspace, options);
  if (found.length === 0) return [];
  const templates = counted(found.length, "ERB template");
  return [
    "",
    `To format and lint the Ruby in ${templates} too, add \`erb: true\` to ${CONFIG_FILE}.`,
  ];
}
