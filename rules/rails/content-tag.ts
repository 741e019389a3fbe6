import {
  argumentsRange,
  defineRule,
  findAncestor,
  isCall,
  isKind,
  isLocalInScope,
  literalText,
  NUMBER_KINDS,
  replace,
  STRING_KINDS,
  withoutBlock,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Rails/ContentTag",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`tag(:br)` is the legacy form, which writes XHTML and never closes an element. `tag.br` writes HTML5.",
  bad: 'tag(:hr, class: "thin")',
  good: 'tag.hr(class: "thin")',
  fixSafety:
    "Always unsafe: the markup changes. `<hr />` becomes `<hr>`, and `<div />` becomes `<div></div>`.",
  differs:
    "There is a fix only for a literal name in lower case, with nothing or a literal hash after it and no block, and where `tag` is no local variable.",
  example: { path: "app/helpers/pets_helper.rb" },
  excludedPaths: /(?:^|\/)(?:app\/models|config)\/.*\.rb$/,
  requires: { railties: ">= 5.1" },
  calls: {
    tag(call, context) {
      if (!isLegacyTag(call)) return;
      if (findAncestor(call, (outer, child) => child.kind !== "block" && isLegacyTag(outer)))
        return;
      context.report(
        withoutBlock(call),
        "Call the element's name on `tag`, as in `tag.br`.",
        useBuilder(call, context),
      );
    },
  },
});

function isLegacyTag(node: Node): boolean {
  if (!isCall(node, "tag", { receiver: false, arguments: [1, 2] })) return false;
  const [element] = node.arguments;
  const name = literalText(element);
  if (name !== null) return /^[a-z-][a-z\d-]*$/im.test(name);
  return isKind(element, [...STRING_KINDS, ...NUMBER_KINDS]);
}

function useBuilder(call: Call, context: Context): Correction {
  const [element, attributes] = call.arguments;
  const name = literalText(element) ?? "";
  if (!/^[a-z][a-z\d-]*$/.test(name) || call.block || isLocalInScope("tag", call, context))
    return null;
  if (attributes && attributes.kind !== "hash") return null;
  const pairs = attributes && argumentsRange({ arguments: attributes.elements });
  return replace(call, `tag.${name.replaceAll("-", "_")}(${pairs ? context.text(pairs) : ""})`);
}
