import {
  defineRule,
  isBasicLiteral,
  isCall,
  isSymbol,
  optionsOf,
  plainArguments,
  replace,
  textOf,
  unsafe,
  type Fix,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";

const KEYWORDS = [null, "trim_mode", "eoutvar"];

export default defineRule({
  name: "Lint/ErbNewArguments",
  tier: "gate",
  fix: "safe",
  minRuby: 2.6,
  why: "After the template, `ERB.new` takes keywords. Its positional arguments are deprecated.",
  bad: 'ERB.new(template, nil, "-")',
  good: 'ERB.new(template, trim_mode: "-")',
  differs:
    "A splat or `&block` is not taken for one of the old arguments. The fix keeps other keywords.",
  fixSafety:
    "The fix drops the safe level, which has had no effect since Ruby 3.0. It is unsafe where that argument is not a literal.",
  calls: {
    new(call, { report, tree }) {
      if (!isCall(call, null, { receiver: "ERB", safeNavigation: false })) return;
      const old = plainArguments(call)
        .slice(1)
        .filter((node) => node.kind !== "hash");
      if (old.some((node) => node.kind === "splat")) return;
      const fix = toKeywords(call, old, tree);
      for (const [index, argument] of old.slice(0, KEYWORDS.length).entries()) {
        const keyword = KEYWORDS[index];
        report(argument, keyword ? `Pass this as \`${keyword}:\`.` : "Drop the safe level.", fix);
      }
    },
  },
});

function toKeywords(call: Call, old: readonly Node[], tree: Tree): Fix | null {
  const [template] = call.arguments;
  const last = plainArguments(call).at(-1);
  if (!template || !last || template.kind === "splat" || old.length > KEYWORDS.length) return null;
  const moved = KEYWORDS.slice(0, old.length).filter((keyword) => keyword !== null);
  const kept = optionsOf(call)?.elements.filter(
    (node) => node.kind !== "pair" || !isSymbol(node.key, moved),
  );
  const list = [
    ...old.slice(1).map((node, index) => `, ${moved[index]}: ${textOf(node, tree)}`),
    ...(kept ?? []).map((node) => `, ${textOf(node, tree)}`),
  ];
  return unsafe(
    replace({ start: template.end, end: last.end }, list.join("")),
    !isBasicLiteral(old[0]),
  );
}
