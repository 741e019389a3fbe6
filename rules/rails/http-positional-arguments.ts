import {
  argumentsRange,
  defineRule,
  findAncestor,
  findNode,
  findPair,
  insertBefore,
  isCall,
  isConstant,
  isKind,
  isSymbol,
  onCalls,
  pairsOf,
  remove,
  soleArgument,
  wrap,
  type Context,
  type Correction,
  type Edit,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import { copTakesForBlockOf } from "./shared/cop-blocks.js";
import { HTTP_VERBS } from "./shared/routes.js";

/** With `to`, which shows that the call draws a route. */
const KEYWORDS = [
  "params",
  "session",
  "flash",
  "headers",
  "env",
  "body",
  "method",
  "xhr",
  "as",
  "to",
];

export default defineRule({
  name: "Rails/HttpPositionalArguments",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Since Rails 5, a test's request takes `params:`, `session:` and `headers:` by name. The old positional form raises `ArgumentError` from 5.1 on.",
  bad: "get :index, page: 2",
  good: "get :index, params: { page: 2 }",
  fixSafety:
    "Always unsafe: the method gets other arguments, and it may be Rack::Test's or the project's own, which take them by position.",
  differs:
    "There is no fix with a splat, a block argument or a flash, or where a second hash follows a path, and so may be the headers. `**options` is kept.",
  example: { path: "test/controllers/pets_controller_test.rb" },
  paths: /^(?:spec|test)\//,
  inTemplates: "never",
  requires: { railties: ">= 5.0" },
  calls: onCalls([...HTTP_VERBS, "head"], (call, context) => {
    const [, ...data] = call.arguments;
    const range = argumentsRange({ arguments: data });
    if (call.receiver || !range || !isPositional(data[0])) return;
    if (findAncestor(call, (node) => copTakesForBlockOf(node, ["draw", "routes"]))) return;
    if (context.analyze(includesRackTest)) return;
    context.report(
      range,
      `Give \`${call.method}\` its data by name, as in \`params:\`.`,
      nameArguments(call, context),
    );
  }),
});

function isPositional(data: Node | undefined): boolean {
  if (data?.kind !== "hash") return data?.kind !== "forwardedArguments";
  const pairs = pairsOf(data);
  if (pairs.length === 0) return data.elements.length !== 1;
  return !findPair(data, KEYWORDS) && !(pairs.length === 1 && findPair(data, "format"));
}

function includesRackTest({ program }: Tree): boolean {
  const isInclusion = (node: Node): boolean =>
    isCall(node, "include", { receiver: false }) &&
    isConstant(soleArgument(node), "Rack::Test::Methods");
  return findNode(program, isInclusion) !== null;
}

function nameArguments(call: Call, { text }: Context): Correction {
  const [action, params, session, flash] = call.arguments;
  if (!action || !params || flash || (session && !isSymbol(action))) return null;
  if (call.arguments.some((argument) => isKind(argument, ["splat", "blockPass"]))) return null;
  if (session?.kind === "hash" && findPair(session, KEYWORDS)) return null;
  const named = (keyword: string, value: Node, previous: Node): Edit[] => {
    if (text(value) === "{}") return [remove({ start: previous.end, end: value.end })];
    const isBare = value.kind === "hash" && !value.braces;
    return isBare ? wrap(value, `${keyword}: { `, " }") : [insertBefore(value, `${keyword}: `)];
  };
  return [
    ...named("params", params, action),
    ...(session ? named("session", session, params) : []),
  ];
}
