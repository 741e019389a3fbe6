import { createHash } from "node:crypto";
import type { Offense } from "../../lint/offense.js";
import { plural } from "../counts.js";
import { markup, printable, toJson } from "../escape.js";
import { excerptOf } from "../excerpt.js";
import { describeFix, diffRowsOf, messageAboveDiff } from "../preview.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { sectionOf, type Sections } from "../sections.js";
import { offensesOf, selectForPeople, withOffenses } from "../selection.js";
import { describeAdvice, describeFailures, describeFixes, describeOffenses } from "../summary.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

const EXCERPT_WIDTH = 160;

const OUTCOMES: Record<keyof Sections, string> = {
  advice: "advice",
  belowFailLevel: "passes",
  failing: "fails",
  failures: "error",
};

/** One page that needs no other file. Its script draws a part of the offenses at a time. */
export default function html(run: Run, output: Output): Report {
  return { finish: (files) => output.write(printPage(files, run)) };
}

function printPage(files: readonly FileResult[], run: Run): string {
  const selection = selectForPeople(files, run);
  const findings = [describeOffenses(files, run), describeFailures(files)?.slice(0, -1)];
  const title = findings.filter(Boolean).join("; ") || "No offenses";
  const listed = withOffenses(selection.files);
  const notes = [
    `standard ${run.version} checked ${plural(files.length, "file")}.`,
    describeAdvice(selection, run),
    describeFixes(files, run),
  ];
  const scriptHash = createHash("sha256").update(SCRIPT).digest("base64");
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'">
<title>standard: ${title}</title>
<style>${STYLE}</style>
</head>
<body>
<header>
  <h1>${title}</h1>
  <p>${markup(notes.filter(Boolean).join(" ")).replace(/`(.+?)`/g, "<code>$1</code>")}</p>
  <noscript><p>The list of offenses needs JavaScript.</p></noscript>
</header>
<div id="browser" hidden>
  <nav aria-label="Filters">
    <section><h2>Outcome</h2><div data-facet="outcome"></div></section>
    <section><h2>Severity</h2><div data-facet="severity"></div></section>
    <section><h2>Fix</h2><div data-facet="fix"></div></section>
    <section><h2>Rules</h2><div data-facet="rule"></div></section>
    <section id="hidden-rules"><h2>Hidden rules</h2><div></div></section>
    <section><h2>Files</h2><div data-facet="path"></div></section>
  </nav>
  <main>
    <div id="toolbar">
      <input id="search" type="search" aria-label="Search" placeholder="Search files, rules, messages and code">
      <span id="status" role="status"></span>
      <button id="clear" type="button">Clear filters</button>
    </div>
    <div id="offenses"></div>
    <button id="more" type="button">Show more</button>
  </main>
</div>
<script id="data" type="application/json">${printData(listed.map(({ path, offenses }) => [printable(path), offenses.map((one) => toRow(one, run))]))}</script>
<script id="reasons" type="application/json">${printData(reasonsFor(listed, run))}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function printData(data: unknown): string {
  // Without a `<`, no source text can end the script element.
  return toJson(data).replaceAll("<", "\\u003c");
}

function reasonsFor(files: readonly FileResult[], { reasons = {} }: Run): Record<string, string> {
  return Object.fromEntries(offensesOf(files).map(({ rule }) => [rule, reasons[rule] ?? ""]));
}

/** An array, as keys would double the size of a large page. The script names the fields. */
function toRow(offense: Offense, run: Run): unknown[] {
  const { rule, severity, location, corrected } = offense;
  const { before, marked, after } = excerptOf(offense, EXCERPT_WIDTH);
  const outcome = corrected ? "fixed" : OUTCOMES[sectionOf(offense, run)];
  const diff = diffRowsOf(offense, EXCERPT_WIDTH).map(({ sign, text }) => `${sign} ${text}`);
  const facts = [rule, severity, kindOfFix(offense), printable(messageAboveDiff(offense))];
  const fix = [describeFix(offense), diff];
  return [...facts, location.line, location.column, outcome, ...fix, before, marked, after];
}

function kindOfFix({ corrected, fix }: Offense): string {
  if (corrected) return "fixed";
  if (!fix) return "by hand";
  return fix.safe ? "safe fix" : "unsafe fix";
}
