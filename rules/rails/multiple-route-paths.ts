import {
  defineRule,
  findOption,
  heredocsIn,
  isKind,
  isPlainStatement,
  isSafeNavigation,
  isStaticLiteral,
  isString,
  isSymbol,
  onCalls,
  optionsOf,
  replace,
  unsafe,
  withoutBlock,
  type Context,
  type Correction,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { HTTP_VERBS, isInRoutes } from "./shared/routes.js";
import { ROUTE_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/MultipleRoutePaths",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  fix: "safe",
  why: "Rails 8.0 deprecates a route with several paths, and 8.1 drops it.",
  bad: 'Rails.application.routes.draw do\n  get "pets", "animals", to: "pets#index"\nend',
  good: 'Rails.application.routes.draw do\n  get "pets", to: "pets#index"\n  get "animals", to: "pets#index"\nend',
  fixSafety:
    "It is safe for symbols, and for strings with a `to:`; without one, Rails lets a later string inherit the action of an earlier one. It is unsafe for a mix, whose order changes, and for options that are not literals, which are then worked out once for each path.",
  rewrites: [...HTTP_VERBS, "literal"],
  differs:
    "There is no fix unless each path is a string or symbol, and the route is a statement of its own with no receiver or block.",
  example: { path: "config/routes.rb" },
  paths: ROUTE_PATHS,
  calls: onCalls(HTTP_VERBS, (call, context) => {
    const paths = call.arguments.filter((argument) => !isKind(argument, ["hash", "array"]));
    if (paths.length < 2 || isSafeNavigation(call) || !isInRoutes(call)) return;
    context.report(withoutBlock(call), "Give each path a route of its own.", split(call, context));
  }),
});

function split(call: Call, { text, tree }: Context): Correction {
  const options = optionsOf(call);
  const paths = call.arguments.filter((argument) => argument !== options);
  if (!paths.every((path) => isKind(path, ["string", "symbol"]))) return null;
  if (call.receiver || call.block || !isPlainStatement(call) || heredocsIn(call, tree).length > 0)
    return null;
  const rest = options ? `, ${text(options)}` : "";
  const routes = paths.map((path) => `${call.method} ${text(path)}${rest}`);
  const areIndependent =
    paths.every((path) => isSymbol(path)) ||
    (paths.every((path) => isString(path)) && findOption(call, "to") !== null);
  return unsafe(
    replace(call, routes.join("\n")),
    !areIndependent || (options !== null && !isStaticLiteral(options)),
  );
}
