import {
  blockPassOf,
  defineRule,
  findAncestor,
  findNode,
  findOption,
  findPair,
  isAmong,
  isCall,
  isKind,
  literalText,
  optionsOf,
  replace,
  unsafe,
  withoutBlock,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, HashLiteral, Node, Pair } from "../../src/syntax/index.js";
import { removeOption } from "./shared/options.js";
import { HTTP_VERBS, isInRoutes } from "./shared/routes.js";
import { ROUTE_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/MatchRoute",
  tier: "named",
  plugin: "standard-rails",
  fix: "safe",
  why: "A route for one HTTP verb reads best when it starts with that verb. `match` is for several.",
  bad: 'Rails.application.routes.draw do\n  match "pets", to: "pets#create", via: :post\nend',
  good: 'Rails.application.routes.draw do\n  post "pets", to: "pets#create"\nend',
  fixSafety:
    "It is unsafe where the route has no `via:` and is taken for a `get`, and beside a splat, which may hold another verb.",
  rewrites: ["match", ...HTTP_VERBS, "literal"],
  differs:
    "The fix keeps parentheses, braces, comments and `**options`. There is none for a route that may get its verb from a `scope` or a splat.",
  example: { path: "config/routes.rb" },
  paths: ROUTE_PATHS,
  calls: {
    match(call, { report }) {
      const [first, second, third] = call.arguments;
      if (call.receiver || !first || third || (second && second.kind !== "hash")) return;
      const options = call.arguments.find((argument) => argument.kind === "hash");
      const via = findPair(options, "via");
      const verb = via ? soleVerb(via.value) : "get";
      if (!verb || !isInRoutes(call)) return;
      const fix = options && via ? dropVia(call, options, via, verb) : assumeGet(call);
      report(withoutBlock(call), `Use \`${verb}\` for a route with one verb.`, fix);
    },
  },
});

function soleVerb(via: Node): string | null {
  const [first, second] = via.kind === "array" ? via.elements : [via];
  const verb = second ? null : literalText(first);
  return verb !== null && isAmong(verb, HTTP_VERBS) ? verb : null;
}

function dropVia(call: Call, options: HashLiteral, via: Pair, verb: string): Correction {
  if (call.arguments.length === 1 && options.elements.length === 1) return null;
  if (options.elements.some((option) => option !== via && isVia(option))) return null;
  return unsafe([replace(call.name, verb), removeOption(call, options, via)], hasSplat(call));
}

function assumeGet(call: Call): Correction {
  const isViaScope = (node: Node): boolean =>
    isCall(node, null) && findOption(node, "via") !== null;
  const mayHaveVerb = hasSplat(call) || findNode(call, isVia) || findAncestor(call, isViaScope);
  return mayHaveVerb || blockPassOf(call) ? null : unsafe(replace(call.name, "get"));
}

function isVia(node: Node): boolean {
  return node.kind === "pair" && literalText(node.key) === "via";
}

function hasSplat(call: Call): boolean {
  return [...call.arguments, ...(optionsOf(call)?.elements ?? [])].some((node) =>
    isKind(node, ["splat", "doubleSplat"]),
  );
}
