import { openReport } from "../../src/report/index.js";

export const SAFE = { edits: [], safe: true };
export const UNSAFE = { edits: [], safe: false };

/** An offense on the first `marked` in `sourceLine`. */
export function offense(rule, line, sourceLine, marked, rest = {}) {
  const column = [...sourceLine.slice(0, sourceLine.indexOf(marked))].length + 1;
  const { length } = [...marked];
  return {
    rule,
    tier: "gate",
    severity: rule.startsWith("Lint/") ? "warning" : "convention",
    message: `Avoid \`${marked}\`.`,
    range: { start: 0, end: 0 },
    location: { line, column, lastLine: line, lastColumn: column + length - 1, length },
    sourceLine,
    fix: null,
    corrected: false,
    ...rest,
  };
}

export function advice(rule, line, rest = {}) {
  const severity = rule.startsWith("Metrics/") ? "info" : "refactor";
  return offense(rule, line, "def call", "call", { tier: "advice", severity, ...rest });
}

export const FILES = [
  {
    path: "app/a.rb",
    offenses: [
      offense("Lint/Debugger", 1, "  binding.irb", "binding.irb"),
      offense("Style/AndOr", 2, "a if b and c", "and", { fix: UNSAFE }),
      offense("Style/Not", 12, "x = (not y)", "not", { fix: SAFE }),
    ],
  },
  { path: "clean.rb", offenses: [] },
  { path: "z.rb", offenses: [offense("Style/Not", 3, "not z", "not", { fix: SAFE })] },
];

export async function render(format, files, { color = false, columns = null, ...rest } = {}) {
  let text = "";
  const run = {
    version: "1.2.3",
    command: "standard",
    cwd: "/project",
    fix: "none",
    advice: false,
    failLevel: null,
  };
  const report = await openReport(
    format,
    { ...run, fileCount: files.length, ...rest },
    { write: (part) => (text += part), color, columns },
  );
  for (const file of files) report.progress?.(file);
  report.finish(files);
  return text;
}
