import {
  between,
  defineRule,
  findAncestor,
  hasBlock,
  isCall,
  isKind,
  isValueUsed,
  literalText,
  needsParentheses,
  replace,
  unsafe,
  withoutBlock,
  type Fix,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isInModelClass } from "./shared/models.js";
import { MODEL_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/ReadWriteAttribute",
  tier: "named",
  plugin: "standard-rails",
  why: "`self[:size]` is shorter than `read_attribute(:size)`, and raises if the column was not loaded where that gives `nil`.",
  bad: "class Kite < ApplicationRecord\n  def area = read_attribute(:size)**2\nend",
  good: "class Kite < ApplicationRecord\n  def area = self[:size]**2\nend",
  differs:
    "The fix adds the parentheses or braces that it needs, and is not offered for a call with a block or a splat.",
  fix: "safe",
  fixSafety:
    "Unsafe for a read, which then raises if the column was not selected. A write is unsafe where its value is used, and outside a class that inherits straight from `ApplicationRecord` or `ActiveRecord::Base`.",
  rewrites: ["write_attribute", "[]="],
  example: { path: "app/models/kite.rb" },
  paths: MODEL_PATHS,
  calls: {
    read_attribute(call, { report }) {
      if (!isCall(call, null, { receiver: false, arguments: 1 }) || isInAccessor(call, "")) return;
      report(withoutBlock(call), "Read it with `self[…]`.", toIndex(call));
    },
    write_attribute(call, { report }) {
      if (!isCall(call, null, { receiver: false, arguments: 2 }) || isInAccessor(call, "=")) return;
      report(withoutBlock(call), "Write it with `self[…] =`.", toIndexAssignment(call));
    },
  },
});

/** Whether the call stands in the attribute's own reader or writer. */
function isInAccessor(call: Call, suffix: string): boolean {
  const name = literalText(call.arguments[0]);
  const def = findAncestor(call, (node) => node.kind === "def" && !node.receiver);
  return name !== null && def?.kind === "def" && def.name.text === name + suffix;
}

function toIndex(call: Call): Fix | null {
  const [name] = call.arguments;
  if (!name || !hasPlainArguments(call)) return null;
  return unsafe([
    replace({ start: call.start, end: name.start }, "self["),
    replace({ start: name.end, end: call.end }, "]"),
  ]);
}

function toIndexAssignment(call: Call): Fix | null {
  const [name, value] = call.arguments;
  if (!name || !value || !hasPlainArguments(call)) return null;
  const [open, close] = needsParentheses("=", call) ? ["(", ")"] : ["", ""];
  const [openHash, closeHash] = value.kind === "hash" && !value.braces ? ["{", "}"] : ["", ""];
  const edits = [
    replace({ start: call.start, end: name.start }, `${open}self[`),
    replace(between(name, value), `] = ${openHash}`),
    replace({ start: value.end, end: call.end }, closeHash + close),
  ];
  return unsafe(edits, isValueUsed(call) || !isInModelClass(call));
}

function hasPlainArguments(call: Call): boolean {
  return (
    !hasBlock(call) && !call.arguments.some((node) => isKind(node, ["splat", "forwardedArguments"]))
  );
}
