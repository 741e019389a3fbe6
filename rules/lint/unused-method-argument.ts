import {
  defineRule,
  findNode,
  insertBefore,
  isCall,
  isConstant,
  isEmpty,
  removeElement,
  soleStatement,
  usesName,
  type Edit,
} from "../../src/lint/index.js";
import type { Def, Parameter, Token } from "../../src/syntax/index.js";
import { findVariables, isRead } from "../../src/syntax/query/flow/index.js";

export default defineRule({
  name: "Lint/UnusedMethodArgument",
  tier: "advice",
  fix: "unsafe",
  why: "An argument that a method never reads misleads its callers. If an interface requires it, start its name with `_`.",
  bad: "def area(width, height)\n  width * width\nend",
  good: "def area(width, height)\n  width * height\nend",
  differs: "There is no fix when the method already uses the name with `_` before it.",
  fixSafety:
    "Always unsafe: the method may have been meant to use the argument, and a `_` hides that. Code that reads `parameters` or a `binding` also sees the change.",
  file({ analyze, report }) {
    for (const variable of analyze(findVariables)) {
      const { name, declaration: parameter, scope: def } = variable;
      if (parameter.kind !== "parameter" || def.kind !== "def" || !parameter.name) continue;
      if (name.startsWith("_") || isRead(variable) || isStub(def)) continue;
      if (parameter.form === "block" && findNode(def, ({ kind }) => kind === "yield")) continue;
      const fix = markAsUnused(parameter, parameter.name, def);
      report(parameter.name, `The argument \`${name}\` is never used.`, fix);
    }
  },
});

/** A method that is left for a subclass to fill in. */
function isStub(def: Def): boolean {
  if (isEmpty(def)) return true;
  const call = soleStatement(def);
  if (!isCall(call, ["raise", "fail"], { receiver: false })) return false;
  return call.method === "fail" || isConstant(call.arguments[0], "NotImplementedError");
}

function markAsUnused(parameter: Parameter, name: Token, def: Def): Edit | null {
  if (parameter.form === "keyword") return null;
  if (parameter.form === "block") return removeElement(parameter, def.parameters?.elements ?? []);
  return usesName(def, `_${name.text}`) ? null : insertBefore(name, "_");
}
