import { defineRule, isConstant, isKind, replace, unsafe } from "../../src/lint/index.js";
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
  differs:
    "A class or namespace with such a name gets no fix. The fix is unsafe under `defined?`, where the file defines the constant itself, and for `Random::DEFAULT`, which `srand` seeds.",
  nodes: {
    constant(constant, context) {
      const retired = RETIRED.get(constant.name.text);
      if (!retired || context.rubyVersion < retired.since || !isConstant(constant, retired.path))
        return;
      const { path, successor } = retired;
      const isRisky = path === "Random::DEFAULT" || isNamedOnPurpose(constant, context);
      const isNamespace = isKind(constant.parent, ["constant", "class", "module"]);
      const fix = isNamespace ? null : unsafe(replace(constant, successor), isRisky);
      context.report(constant, `\`${path}\` is deprecated. Use \`${successor}\`.`, fix);
    },
  },
});
