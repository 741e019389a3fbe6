import {
  defineRule,
  isLocal,
  isSafeNavigation,
  onCalls,
  replace,
  soleStatement,
  span,
  symbolProcOf,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { isPlainCall } from "./shared/cop-calls.js";

/** For each filter, the test that makes it drop what is blank, and the method that does so. */
const FILTERS: Readonly<Record<string, { test: string; replacement: string }>> = {
  reject: { test: "blank?", replacement: "compact_blank" },
  select: { test: "present?", replacement: "compact_blank" },
  filter: { test: "present?", replacement: "compact_blank" },
  delete_if: { test: "blank?", replacement: "compact_blank!" },
  keep_if: { test: "present?", replacement: "compact_blank!" },
};

export default defineRule({
  name: "Rails/CompactBlank",
  tier: "named",
  plugin: "standard-rails",
  inTemplates: "withinTag",
  requires: { railties: ">= 6.1" },
  fix: "unsafe",
  why: "`compact_blank` names what the filter does.",
  bad: "tags.reject(&:blank?)",
  good: "tags.compact_blank",
  fixSafety:
    "The fix is always unsafe: `compact_blank` tests the values of a hash and the elements of an array, whatever the block's parameters took from them.",
  calls: onCalls(Object.keys(FILTERS), (call, { report }) => {
    const filter = FILTERS[call.method];
    if (!filter || isSafeNavigation(call) || testOf(call) !== filter.test) return;
    const range = span(call.name, call);
    report(range, `Use \`${filter.replacement}\`.`, replace(range, filter.replacement));
  }),
});

/** The method that the block calls on an element, or on the value of a pair. */
function testOf(call: Call): string | null {
  if (!call.block) return call.arguments.length === 1 ? symbolProcOf(call) : null;
  const test = soleStatement(call.block);
  if (call.arguments.length > 0 || !isPlainCall(test, null, { arguments: 0 })) return null;
  const parameters = call.block.parameters?.children ?? [];
  const last = parameters.at(-1);
  if (parameters.length > 2 || last?.kind !== "parameter" || last.form !== "required") return null;
  return isLocal(test.receiver, last.name?.text) ? test.method : null;
}
