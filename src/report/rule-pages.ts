import type { Rule } from "../lint/rule.js";
import { printable } from "./escape.js";
import { paletteOf, type Palette } from "./palette.js";
import type { Output } from "./run.js";

const MAX_WIDTH = 100;
const CODE_BLOCK = /^```\w*\n([^]*?)\n```$/m;

/** A rule's page: Markdown in a pipe, and wrapped text without its markup on a terminal. */
export function printPage(markdown: string, output: Output): string {
  if (output.columns === null) return markdown;
  const palette = paletteOf(output);
  const lines = markdown.split(CODE_BLOCK).flatMap((part, index) =>
    part
      .replace(/^\n|\n$/g, "")
      .split("\n")
      .flatMap((line) =>
        index % 2 === 1 ? [`    ${printable(line)}`.trimEnd()] : printProse(line, output, palette),
      ),
  );
  return `${lines.join("\n").trimEnd()}\n`;
}

/** A line for each rule, with its tier and kind of fix. */
export function printRuleTable(rules: readonly Rule[]): string[] {
  const width = Math.max(...rules.map(({ name }) => name.length));
  return rules.map(({ name, tier, fix }) =>
    [name.padEnd(width), tier.padEnd("advice".length), fix ? `${fix} fix` : ""]
      .join("  ")
      .trimEnd(),
  );
}

/** The table, with each rule's reason below its line. */
export function printDepartment(rules: readonly Rule[], output: Output, command: string): string {
  const palette = paletteOf(output);
  const table = printRuleTable(rules);
  const lines = rules.flatMap(({ why }, index) => [
    palette.strong(table[index] ?? ""),
    ...wrap(why.replaceAll("\n", " "), { first: "  ", rest: "  " }, output, palette),
  ]);
  const hint = `Run \`${command} --explain ${rules[0]?.name}\` for a rule's examples.`;
  return `${[...lines, "", hint].join("\n")}\n`;
}

function printProse(line: string, output: Output, palette: Palette): string[] {
  const [, mark = "", text = ""] = /^(#+ |- |)(.*)/s.exec(line) ?? [];
  if (mark.startsWith("#")) return [palette.strong(printable(text.replaceAll("`", "")))];
  const indent = mark ? { first: "  • ", rest: "    " } : { first: "", rest: "" };
  return wrap(text, indent, output, palette);
}

/** With colour, code is painted in place of its backticks. */
function wrap(
  text: string,
  indent: { first: string; rest: string },
  { columns, color }: Output,
  palette: Palette,
): string[] {
  const width = columns === null ? Infinity : Math.min(columns, MAX_WIDTH);
  const plain = printable(text).replace(/\[([^\]`]+)\]\((http[^)]+)\)/g, "$1 ($2)");
  const lines: string[] = [];
  let line = indent.first;
  let length = 0;
  // A piece of code is not broken.
  for (const [word] of plain.matchAll(/(?:`[^`]+`|\S)+/g)) {
    if (length > 0 && indent.rest.length + length + 1 + word.length > width) {
      lines.push(line);
      [line, length] = [indent.rest, 0];
    }
    const space = length > 0 ? " " : "";
    line += space + (color ? word.replace(/`([^`]+)`/g, (_, code) => palette.path(code)) : word);
    length += space.length + word.length;
  }
  return [...lines, line];
}
