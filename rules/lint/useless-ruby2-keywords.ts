import {
  ancestors,
  defineRule,
  isCall,
  isKind,
  isSafeNavigation,
  isSymbol,
  literalText,
  NAMESPACE_KINDS,
  parametersOf,
} from "../../src/lint/index.js";
import type { Block, Call, Def } from "../../src/syntax/index.js";

const MESSAGE = "`ruby2_keywords` is only for a method that takes `*args` and no keywords.";

export default defineRule({
  name: "Lint/UselessRuby2Keywords",
  tier: "gate",
  why: "`ruby2_keywords` lets a method pass keywords on through `*args`. On any other method it only causes a warning.",
  bad: "ruby2_keywords def forward(*args, **options)\nend",
  good: "ruby2_keywords def forward(*args)\nend",
  calls: {
    ruby2_keywords(call, { report }) {
      if (isSafeNavigation(call)) return;
      const [subject] = call.arguments;
      if (subject?.kind === "def") {
        if (!subject.receiver && !canPassKeywords(subject)) report(call.name, MESSAGE);
      } else if (isSymbol(subject)) {
        const method = findMethod(call, literalText(subject) ?? "");
        if (method && !canPassKeywords(method)) report(call, MESSAGE);
      }
    },
  },
});

function canPassKeywords(method: Def | Block): boolean {
  const forms = parametersOf(method).map(({ form }) => form);
  return forms.includes("rest") && !forms.includes("keyword") && !forms.includes("keywordRest");
}

/** Searches the statements beside the call, then those further out, as far as its class. */
function findMethod(call: Call, name: string): Def | Block | null {
  for (const outer of ancestors(call)) {
    if (isKind(outer, NAMESPACE_KINDS)) break;
    for (const node of outer.children) {
      if (node.kind === "def" && !node.receiver && node.name.text === name) return node;
      if (isCall(node, "define_method") && isSymbol(node.arguments[0], name)) return node.block;
    }
  }
  return null;
}
