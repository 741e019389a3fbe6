import { createHash } from "node:crypto";
import type { Offense } from "../../lint/offense.js";
import { plural } from "../counts.js";
import { markup, printable, toJson } from "../escape.js";
import { excerptOf } from "../excerpt.js";
import type { FileResult, Output, Report, Run } from "../run.js";
import { selectForPeople, withOffenses } from "../selection.js";
import { describeAdvice, describeFixes, describeOffenses } from "../summary.js";
import { SCRIPT } from "./script.js";
import { STYLE } from "./style.js";

const EXCERPT_WIDTH = 160;

/** One page that needs no other file. Its script draws a part of the offenses at a time. */
export default function html(run: Run, output: Output): Report {
  return { finish: (files) => output.write(printPage(files, run)) };
}

function printPage(files: readonly FileResult[], run: Run): string {
  const selection = selectForPeople(files, run);
  const title = describeOffenses(files, run) ?? "No offenses";
  const notes = [
    `standard ${run.version} checked ${plural(files.length, "file")}.`,
    describeAdvice(selection),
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
    <section><h2>Severity</h2><div data-facet="severity"></div></section>
    <section><h2>Fix</h2><div data-facet="fix"></div></section>
    <section><h2>Rules</h2><div data-facet="rule"></div></section>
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
<script id="data" type="application/json">${printData(withOffenses(selection.files))}</script>
<script>${SCRIPT}</script>
</body>
</html>
`;
}

function printData(files: readonly FileResult[]): string {
  const data = files.map(({ path, offenses }) => [printable(path), offenses.map(toRow)]);
  // Without a `<`, no source text can end the script element.
  return toJson(data).replaceAll("<", "\\u003c");
}

/** An array, as keys would double the size of a large page. The script names the fields. */
function toRow(offense: Offense): (string | number)[] {
  const { rule, severity, message, location } = offense;
  const { before, marked, after } = excerptOf(offense, EXCERPT_WIDTH);
  const facts = [rule, severity, describeFix(offense), printable(message)];
  return [...facts, location.line, location.column, before, marked, after];
}

function describeFix({ corrected, fix }: Offense): string {
  if (corrected) return "fixed";
  if (!fix) return "by hand";
  return fix.safe ? "safe fix" : "unsafe fix";
}
