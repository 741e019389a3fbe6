import type { If } from "../src/syntax/index.js";
import { printBranches } from "./branches.js";
import { type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { canBeModifier, printModifiable } from "./modifiers.js";
import { printIfAsTernary, printTernary } from "./ternaries.js";
import { canBeTernary } from "./ternary-forms.js";

export function printIf(node: If, context: Context): Doc {
  if (node.form === "ternary") return printTernary(node, context);
  if (node.form === "modifier" || canBeModifier(node, context)) {
    return printModifiable(node, context);
  }
  if (!context.options.keepsConditionals && canBeTernary(node, context)) {
    return printIfAsTernary(node, context);
  }
  return printBranches(node, context);
}
