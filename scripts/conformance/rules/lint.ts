import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { openSource } from "../../../src/format/source.js";
import { inspect } from "../../../src/lint/inspect.js";
import type { ProjectFiles, Rule } from "../../../src/lint/rule.js";
import { loadParsers } from "../../../src/project/parsers.js";
import type { CorpusFile } from "../../corpus/files.js";
import { TARGET_RUBY, type Hit } from "../reference/rubocop.js";

export interface Findings {
  offenses: Hit[];
  /** From the Metrics rules with a limit of zero. */
  figures: Hit[];
  /** Rules that threw. */
  problems: string[];
  /** Files that we refuse. Their offenses count as missed. */
  unread: string[];
}

export async function lintFiles(
  files: readonly CorpusFile[],
  rules: readonly Rule[],
  measures: readonly Rule[],
): Promise<Findings> {
  await loadParsers();
  const findings: Findings = { offenses: [], figures: [], problems: [], unread: [] };
  for (const file of files) {
    try {
      const { tree } = openSource(readFileSync(file.absolutePath, "utf8"));
      const subject = { path: file.path, rubyVersion: TARGET_RUBY, files: projectOf(file) };
      const collect = (chosen: readonly Rule[], hits: Hit[]): void => {
        if (chosen.length === 0) return;
        const { offenses, problems } = inspect(tree, chosen, subject);
        for (const { rule, location, message, fix } of offenses) {
          const { line, column } = location;
          hits.push({ file: file.name, rule, line, column, message, correctable: fix !== null });
        }
        findings.problems.push(...problems.map((problem) => `${file.name}: ${problem}`));
      };
      collect(rules, findings.offenses);
      collect(measures, findings.figures);
    } catch (error) {
      findings.unread.push(`${file.name}: ${String(error)}`);
    }
  }
  return findings;
}

export function projectOf({ root }: CorpusFile): ProjectFiles {
  return {
    read: (path) => (existsSync(join(root, path)) ? readFileSync(join(root, path), "utf8") : null),
  };
}
