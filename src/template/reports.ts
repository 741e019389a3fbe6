import type { Rule } from "../lint/rule.js";
import type { Range } from "../syntax/index.js";
import { tagAt } from "./tags.js";
import type { Template } from "./template.js";

/**
 * Where a rule's report is shown: no further than the end of the tag that it starts in. Null for one
 * that starts in no tag, since that is about a stand-in for markup or a delimiter.
 */
export function placeReport({ tags, text }: Template, rule: Rule, range: Range): Range | null {
  const code = tagAt(range.start, tags)?.code;
  if (!code || range.start === code.end) return null;
  if (range.end <= code.end) return range;
  if (rule.inTemplates === "withinTag") return null;
  return {
    start: range.start,
    end: range.start + text.slice(range.start, code.end).trimEnd().length,
  };
}
