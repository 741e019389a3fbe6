import {
  defineRule,
  insertAfter,
  isSafeNavigation,
  isSymbol,
  literalText,
  onCalls,
  optionsOf,
  pairsOf,
  replace,
  stringSource,
  type Correction,
} from "../../src/lint/index.js";
import type { HashLiteral, Pair } from "../../src/syntax/index.js";
import { findNamedPair } from "./shared/options.js";

export default defineRule({
  name: "Rails/LinkToBlank",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: 'In older browsers, a page that opens in a new tab can send the tab that opened it elsewhere. `rel: "noopener"` cuts that tie.',
  bad: 'link_to "Map", map_url, target: "_blank"',
  good: 'link_to "Map", map_url, target: "_blank", rel: "noopener"',
  fixSafety: "Always unsafe: the markup changes, and the new page loses `window.opener`.",
  differs:
    "The fix never gives `rel:` twice. There is none where `rel:` is worked out, or the target is not among the last options.",
  example: { path: "app/helpers/maps_helper.rb" },
  calls: onCalls(["link_to", "link_to_if", "link_to_unless"], (call, { report }) => {
    if (isSafeNavigation(call)) return;
    for (const options of call.arguments) {
      if (options.kind !== "hash") continue;
      const target = findNamedPair(options, "target");
      if (!target || literalText(target.value) !== "_blank") continue;
      const rel = findNamedPair(options, "rel");
      if (/(?:^|\s)no(?:opener|referrer)(?:\s|$)/.test(literalText(rel?.value) ?? "")) continue;
      const fix = rel ? extendRel(rel) : addRel(options, target);
      report(target, 'Give this link `rel: "noopener"`.', options === optionsOf(call) ? fix : null);
    }
  }),
});

function extendRel({ value }: Pair): Correction {
  const words = value.kind === "heredoc" ? null : literalText(value);
  return words === null ? null : replace(value, stringSource(`${words} noopener`));
}

/** Before any `**options` at the end, so that a `rel:` among them still wins. */
function addRel(options: HashLiteral, target: Pair): Correction {
  const value = isSymbol(target.value) ? ":noopener" : '"noopener"';
  return insertAfter(pairsOf(options).at(-1) ?? target, `, rel: ${value}`);
}
