import {
  defineRule,
  isCall,
  isSoleParameter,
  plainArguments,
  remove,
  soleStatement,
  symbolProcOf,
} from "../../src/lint/index.js";
import type { Block } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/MapJoin",
  tier: "gate",
  fix: "unsafe",
  why: "`join` turns each element into a string by itself.",
  bad: 'ids.map(&:to_s).join(", ")',
  good: 'ids.join(", ")',
  differs: "The fix keeps the `&.` before `map`.",
  fixSafety:
    "The fix is always unsafe: `join` goes into nested arrays and prefers `to_str`, and the receiver may have `map` but no `join`.",
  calls: {
    join(join, { report }) {
      const map = join.receiver;
      if (!isCall(map, ["map", "collect"]) || plainArguments(map).length > 0) return;
      if (symbolProcOf(map) !== "to_s" && !(map.block && onlyCallsToS(map.block))) return;
      report(
        map.name,
        `\`join\` needs no \`${map.method}\` to strings.`,
        remove({ start: map.name.start, end: join.name.start }),
      );
    },
  },
});

function onlyCallsToS(block: Block): boolean {
  const body = soleStatement(block);
  if (!isCall(body, "to_s", { arguments: 0, safeNavigation: false, block: false })) return false;
  return isSoleParameter(body.receiver, block);
}
