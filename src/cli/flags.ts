import type { CheckOptions } from "../check/request.js";
import { SEVERITIES, type Severity } from "../lint/offense.js";
import { UserError } from "../project/errors.js";

export type Command =
  | "check"
  | "todo"
  | "prune-todo"
  | "list-files"
  | "show-config"
  | "list-rules"
  | "explain"
  | "print-tree"
  | "init"
  | "merge"
  | "lsp"
  | "help"
  | "version";

/** A report and where it goes. Without a format it is the default; without a file, the terminal. */
export interface ReportRequest {
  format?: string;
  file?: string;
}

/** A command line, read. What is absent is left to `.standard.yml` or to the default. */
export interface Arguments {
  command: Command;
  paths: string[];
  reports: ReportRequest[];
  only: string[];
  except: string[];
  fix?: CheckOptions["fix"];
  /** True lists all advice, and false none. */
  advice?: boolean;
  lint?: boolean;
  failLevel?: Severity;
  /** Whether a file that was fixed fails the run. */
  failsOnFix?: boolean;
  failFast?: boolean;
  displayOnlyFailLevel?: boolean;
  displayOnlyFailed?: boolean;
  onlyRecognizedFileTypes?: boolean;
  ignoreParentExclusion?: boolean;
  ignoreDisableComments?: boolean;
  disableUncorrectable?: boolean;
  /** The Ruby files that `--require` names. */
  requires?: string[];
  /** The name under which standard input is checked. */
  stdin?: string;
  stderr?: boolean;
  staged?: boolean;
  /** A git revision. */
  changed?: string;
  diff?: boolean;
  watch?: boolean;
  forceExclusion?: boolean;
  config?: string;
  todo?: string;
  cache?: boolean;
  cacheRoot?: string;
  parallel?: boolean;
  color?: boolean;
  verbose?: boolean;
  /** The rule to explain. */
  rule?: string;
  /** The file whose settings are shown. */
  subject?: string;
}

export interface Flag {
  names: string[];
  takes?: "value" | "optional value";
  apply(args: Arguments, value: string): void;
}

function sets(names: string, change: Partial<Arguments>): Flag {
  return { names: names.split(" "), apply: (args) => Object.assign(args, change) };
}

function reads(names: string, read: (value: string, args: Arguments) => Partial<Arguments>): Flag {
  return {
    names: names.split(" "),
    takes: "value",
    apply: (args, value) => Object.assign(args, read(value, args)),
  };
}

export const FLAGS: readonly Flag[] = [
  sets("--fix -a --autocorrect --auto-correct", { fix: "safe" }),
  sets("--fix-unsafely -A --autocorrect-all --auto-correct-all", { fix: "unsafe" }),
  sets("--fix-layout -x", { fix: "safe", only: ["Layout/Format"] }),
  sets("--no-fix", { fix: "none" }),
  sets("--diff", { diff: true }),
  sets("--exit-non-zero-on-fix", { failsOnFix: true }),

  sets("--advice", { advice: true }),
  sets("--no-advice", { advice: false }),
  sets("--lint -l", { lint: true }),
  reads("--only", (names, { only }) => ({ only: [...only, ...splitNames(names)] })),
  reads("--except", (names, { except }) => ({ except: [...except, ...splitNames(names)] })),
  reads("--fail-level", (level) =>
    ["A", "autocorrect"].includes(level)
      ? { failsOnFix: true }
      : { failLevel: parseSeverity(level) },
  ),

  sets("--staged", { staged: true }),
  { ...reads("--changed", (ref) => ({ changed: ref || "HEAD" })), takes: "optional value" },
  sets("--watch -w", { watch: true }),
  reads("--stdin -s", (stdin) => ({ stdin })),
  sets("--force-exclusion", { forceExclusion: true }),

  reads("--format -f", (format, { reports }) => ({ reports: [...reports, { format }] })),
  reads("--out -o", (file, { reports }) => ({
    reports: [...reports.slice(0, -1), { ...reports.at(-1), file }],
  })),
  sets("--stderr", { stderr: true }),
  sets("--color", { color: true }),
  sets("--no-color", { color: false }),

  reads("--config -c", (config) => ({ config })),
  reads("--todo", (todo) => ({ todo })),
  reads("--cache -C", (value) => ({ cache: parseCache(value) })),
  sets("--no-cache", { cache: false }),
  reads("--cache-root", (cacheRoot) => ({ cacheRoot })),
  sets("--parallel -P", { parallel: true }),
  sets("--no-parallel", { parallel: false }),

  sets("--generate-todo --auto-gen-config --regenerate-todo", { command: "todo" }),
  sets("--prune-todo", { command: "prune-todo" }),
  sets("--list-target-files -L", { command: "list-files" }),
  reads("--show-config", (subject) => ({ command: "show-config", subject })),
  sets("--list-rules", { command: "list-rules" }),
  reads("--explain", (rule) => ({ command: "explain", rule })),
  sets("--print-tree", { command: "print-tree" }),
  sets("--init", { command: "init" }),
  sets("--merge-driver", { command: "merge" }),
  sets("--lsp", { command: "lsp" }),
  sets("--help -h", { command: "help" }),
  sets("--version -v", { command: "version" }),
  sets("--verbose-version -V", { command: "version", verbose: true }),

  // Scripts that were written for standardrb pass these.
  sets("--fail-fast -F", { failFast: true }),
  sets("--display-only-fail-level-offenses", { displayOnlyFailLevel: true }),
  sets("--display-only-failed", { displayOnlyFailed: true }),
  sets("--only-recognized-file-types", { onlyRecognizedFileTypes: true }),
  sets("--ignore-parent-exclusion", { ignoreParentExclusion: true }),
  sets("--ignore-disable-comments", { ignoreDisableComments: true }),
  sets("--disable-uncorrectable", { disableUncorrectable: true }),
  reads("--require -r", (name, { requires = [] }) => ({ requires: [...requires, name] })),

  // Editors pass these to RuboCop and to language servers. They ask for what we do anyway.
  sets("--display-cop-names -D --display-style-guide -S --extra-details -E", {}),
  sets("--no-server --editor-mode --stdio", {}),
  // The server's library reads this one from the process's arguments.
  reads("--clientProcessId", () => ({})),
];

function splitNames(list: string): string[] {
  const names = list.split(/[\s,]+/).filter(Boolean);
  if (names.length === 0) throw new UserError("Expected the name of a rule or a department.");
  return names;
}

/** By its name or, as in RuboCop, by its capital initial. */
function parseSeverity(level: string): Severity {
  const severity = SEVERITIES.find((name) => [name, name[0]?.toUpperCase()].includes(level));
  if (severity) return severity;
  throw new UserError(
    `--fail-level is one of autocorrect, ${SEVERITIES.join(", ")}; not ${level}.`,
  );
}

function parseCache(value: string): boolean {
  if (value === "true" || value === "false") return value === "true";
  throw new UserError(`--cache is true or false; not ${value}.`);
}
