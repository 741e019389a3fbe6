import { dirname } from "node:path";
import { stringify } from "yaml";
import { replaceFile } from "./disk.js";
import { pathFrom } from "./paths.js";

const HEADER = `# Offenses that were here when \`standard --generate-todo\` ran, and are ignored for now.
# Mend a file, then delete its entry.
---
`;

/** Writes the rules to ignore, by absolute path, in the format that Standard Ruby reads too. */
export function writeTodo(todoFile: string, rulesByFile: ReadonlyMap<string, string[]>): void {
  const ignore = Array.from(rulesByFile, ([file, rules]) => ({
    [pathFrom(dirname(todoFile), file).replace(/[*?[\]{}\\]/g, "\\$&")]: rules,
  }));
  const style = { indentSeq: false, lineWidth: 0, version: "1.1" } as const;
  replaceFile(todoFile, HEADER + stringify({ ignore }, style));
}
