import {
  defineRule,
  enclosing,
  isConstant,
  isKind,
  NAMESPACE_KINDS,
  replace,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Constant } from "../../src/syntax/index.js";
import { isNamedOnPurpose } from "./shared/retired-constants.js";

/** By the last part of the name. */
const RETIRED = new Map([
  ["NIL", { path: "NIL", since: 2.4, successor: "nil" }],
  ["TRUE", { path: "TRUE", since: 2.4, successor: "true" }],
  ["FALSE", { path: "FALSE", since: 2.4, successor: "false" }],
  [
    "HTTPServerException",
    { path: "Net::HTTPServerException", since: 2.6, successor: "Net::HTTPClientException" },
  ],
  ["DEFAULT", { path: "Random::DEFAULT", since: 3.0, successor: "Random.new" }],
  ["Group", { path: "Struct::Group", since: 3.0, successor: "Etc::Group" }],
  ["Passwd", { path: "Struct::Passwd", since: 3.0, successor: "Etc::Passwd" }],
]);

export default defineRule({
  name: "Lint/DeprecatedConstants",
  tier: "gate",
  fix: "safe",
  why: "These constants are deprecated, or gone from newer Rubies.",
  bad: "enabled = TRUE",
  good: "enabled = true",
  differs: "A class or namespace with such a name gets no fix.",
  fixSafety:
    "The fix assumes that the constant is Ruby's own. It is unsafe under `defined?`, where the file defines the constant, and for `Random::DEFAULT`, which `srand` seeds. From Ruby 3.0, which has no `TRUE`, `FALSE` or `NIL`, it is also unsafe for those within a class or module.",
  nodes: {
    constant(constant, context) {
      const retired = RETIRED.get(constant.name.text);
      if (!retired || context.rubyVersion < retired.since || !isConstant(constant, retired.path))
        return;
      const { path, successor } = retired;
      const isRisky =
        path === "Random::DEFAULT" ||
        isNamedOnPurpose(constant, context) ||
        mayBeOwn(constant, context);
      const isNamespace = isKind(constant.parent, ["constant", "class", "module"]);
      const fix = isNamespace ? null : unsafe(replace(constant, successor), isRisky);
      context.report(constant, `\`${path}\` is deprecated. Use \`${successor}\`.`, fix);
    },
  },
});

/** Ruby 3.0 has no `TRUE`, so code that runs there and names one gets it from its own namespace. */
function mayBeOwn(constant: Constant, { rubyVersion }: Context): boolean {
  return rubyVersion >= 3 && !constant.operator && enclosing(constant, NAMESPACE_KINDS) !== null;
}
