import {
  defineRule,
  hasRawBytes,
  isKernelCall,
  onCalls,
  replace,
  stringValue,
  textOf,
} from "../../src/lint/index.js";
import type { Node, Tree } from "../../src/syntax/index.js";
import { parseFormat, templateOf } from "../shared/format-string.js";
import { formatLiterals } from "./shared/literal-format.js";

export default defineRule({
  name: "Style/RedundantFormat",
  tier: "gate",
  fix: "unsafe",
  why: "When all that `format` gets is literal, its result can be written as it is.",
  bad: 'format("%s of %d", "one", 3)',
  good: '"one of 3"',
  differs:
    "The fix escapes quotes, and keeps the interpolation of a symbol. A rational or complex number is worked out only when it is written with whole digits, as `7r` and `2i` are.",
  fixSafety:
    "The fix is always unsafe: `format` returns a new string, where a literal or constant may be frozen or shared.",
  calls: onCalls(["format", "sprintf"], (call, { report, tree }) => {
    const [first, ...values] = call.arguments;
    if (!first || !isKernelCall(call, call.method) || call.block) return;
    const result = values.length === 0 ? unformatted(first, tree) : formatted(first, values, tree);
    if (result !== null)
      report(call, `\`${call.method}\` has nothing to work out here.`, replace(call, result));
  }),
});

function unformatted(node: Node, tree: Tree): string | null {
  const template = node.kind === "constant" ? "" : templateOf(node);
  return template !== null && parseFormat(template).length === 0 ? textOf(node, tree) : null;
}

function formatted(node: Node, values: readonly Node[], tree: Tree): string | null {
  const template = node.kind === "string" ? stringValue(node) : null;
  if (template === null || values.some(({ kind }) => kind === "splat")) return null;
  if ([node, ...values].some((part) => hasRawBytes(textOf(part, tree)))) return null;
  return formatLiterals(template, values, tree);
}
