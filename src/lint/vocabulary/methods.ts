import type { Call, Def, Node } from "../../syntax/index.js";
import { isCall } from "./calls.js";
import { SCOPE_KINDS } from "./kinds.js";
import { literalText } from "./literals.js";
import type { Matched } from "./names.js";
import { enclosing } from "./search.js";

export type Visibility = "public" | "protected" | "private";

const VISIBILITIES: readonly Visibility[] = ["public", "protected", "private"];

/** `private` and its kin, or `module_function`, with no arguments. */
export function isAccessModifier(node: Node | null | undefined): node is Matched<Call> {
  return isCall(node, [...VISIBILITIES, "module_function"], { receiver: false, arguments: 0 });
}

/** The method that the node is part of; null in a class body, even one inside a method. */
export function enclosingDef(node: Node): Def | null {
  const scope = enclosing(node, SCOPE_KINDS);
  return scope?.kind === "def" ? scope : null;
}

/** `def self.a`, or a method under `class << self`. */
export function isSingletonMethod(def: Def): boolean {
  return def.receiver !== null || enclosing(def, SCOPE_KINDS)?.kind === "singletonClass";
}

/** Follows `private def a`, a bare `private` above, `private :a` below, and `private_class_method`. */
export function visibilityOf(def: Def): Visibility {
  const wrapper = def.parent?.kind === "call" ? def.parent : null;
  const statement = wrapper ?? def;
  let visibility: Visibility = "public";
  for (const sibling of statement.parent?.children ?? []) {
    if (!isCall(sibling, null, { receiver: false })) continue;
    const applies =
      sibling.start < statement.start
        ? sibling.arguments.length === 0 && !def.receiver
        : sibling.arguments.some((name) => name === def || literalText(name) === def.name.text);
    if (applies) visibility = visibilitySetBy(sibling, def) ?? visibility;
  }
  return visibility;
}

function visibilitySetBy(call: Call, def: Def): Visibility | undefined {
  const suffix = def.receiver ? "_class_method" : "";
  return VISIBILITIES.find((visibility) => call.method === visibility + suffix);
}
