import { readFileSync } from "node:fs";
import { withLateProblems } from "../lint/late-handlers.js";
import type { Offense } from "../lint/offense.js";
import type { Rule } from "../lint/rule.js";
import { digest } from "../project/disk.js";
import { decode, EncodingError, type Decoded } from "../project/encoding.js";
import { causeOf } from "../project/errors.js";
import { memoize } from "../project/memo.js";
import { loadRules } from "../project/plugins.js";
import { RootFiles } from "../project/project-files.js";
import { checkText, loadParsersFor, silentRules } from "./engine.js";
import { failure, type Job, type Outcome } from "./job.js";

/** Turns jobs into outcomes on one thread. Importing it is what loads the printer and the rules. */
export class Checker {
  private readonly filesAt = memoize((root) => new RootFiles(root));
  private readonly rulesByRoot = new Map<string, Rule[]>();

  /** Only a plugin that cannot be loaded rejects; what goes wrong with a file is in its outcome. */
  async check(job: Job): Promise<Outcome> {
    await loadParsersFor(job.options);
    const rules = await this.rulesFor(job);
    try {
      const bytes = job.bytes ? Buffer.from(job.bytes) : readFileSync(job.file);
      return { ...(await this.checkBytes(bytes, job, rules)), digest: digest(bytes) };
    } catch (error) {
      if (!(error instanceof EncodingError)) return failure(causeOf(error));
      return failure(`Line ${error.line}: ${error.message}`);
    }
  }

  private async rulesFor({ root, plugins }: Job): Promise<Rule[] | undefined> {
    if (plugins.length > 0 && !this.rulesByRoot.has(root)) {
      this.rulesByRoot.set(root, await loadRules(plugins));
    }
    return this.rulesByRoot.get(root);
  }

  private async checkBytes(
    bytes: Buffer,
    job: Job,
    rules?: Rule[],
  ): Promise<Omit<Outcome, "digest">> {
    const reads: Outcome["reads"] = {};
    let source: Decoded;
    try {
      source = await decode(bytes);
    } catch (error) {
      if (!(error instanceof EncodingError)) throw error;
      return { offenses: [undecodable(error)], reads, output: null, problems: [] };
    }

    const files = this.filesAt(job.root);
    const read = (path: string): string | null => {
      reads[path] = files.digestOf(path);
      return files.read(path);
    };
    let gems: Outcome["gems"];
    const askOfGems = (question: string): string =>
      ((gems ??= {})[question] = files.memory.askOfGems(question));
    const { output, offenses, problems, notices } = await withLateProblems((late) =>
      checkText(source.text, job.options, {
        files: { read },
        memory: { ...files.memory, askOfGems },
        rules,
        withoutEdits: true,
        late,
      }),
    );
    return {
      offenses,
      problems,
      notices,
      silentRules: silentRules(job.options.only, offenses, rules),
      reads,
      gems,
      output: output === null ? null : source.encode(output),
    };
  }
}

/** Ruby would refuse the file too, so editors and CI hear of it as of any syntax error. */
function undecodable({ message, line }: EncodingError): Offense {
  return {
    rule: "Lint/Syntax",
    tier: "gate",
    severity: "fatal",
    message,
    range: { start: 0, end: 0 },
    location: { line, column: 1, lastLine: line, lastColumn: 1, length: 0 },
    sourceLine: "",
    fix: null,
    corrected: false,
  };
}
