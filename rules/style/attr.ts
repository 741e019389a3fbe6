import {
  contains,
  defineRule,
  enclosing,
  findAll,
  hasBlock,
  isBlockOf,
  isKind,
  literalText,
  NAMESPACE_KINDS,
  optionsOf,
  removeElement,
  replace,
  SCOPE_KINDS,
  unsafe,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Def, Node, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/Attr",
  tier: "gate",
  fix: "safe",
  rewrites: ["attr", "attr_reader", "attr_accessor"],
  why: "`attr` makes a reader, or with a trailing `true` a writer too. `attr_reader` and `attr_accessor` say which.",
  bad: "attr :name",
  good: "attr_reader :name",
  differs:
    "The fix keeps a closing parenthesis, and leaves alone a flag after several names, which Ruby rejects. A block with `_1` or `it` counts as any other block.",
  fixSafety:
    "The fix assumes that `attr` is Ruby's own, and not one that the class inherits from a library. It is unsafe in an instance method, with options or a block, and when the last argument may be the flag that asks for a writer.",
  calls: {
    attr(call, { analyze, report }) {
      const last = call.arguments.at(-1);
      if (call.receiver || !last || mayBeOwnMethod(call, analyze(ownDefinitions))) return;
      const method = last.kind === "true" ? "attr_accessor" : "attr_reader";
      report(call.name, `Use \`${method}\`.`, rename(call, last, method));
    },
  },
});

/** Many a DSL has an `attr` of its own. */
function mayBeOwnMethod(call: Call, definitions: readonly Def[]): boolean {
  const scope = enclosing(call, ["class", "block"]);
  if (!scope) return false;
  if (scope.kind === "block" && !isBlockOf(scope, ["class_eval", "module_eval"])) return true;
  return definitions.some((def) => contains(scope, def));
}

function ownDefinitions({ program }: Tree): Def[] {
  return findAll(program, ["def"]).filter(
    ({ receiver, name }) => !receiver && name.text === "attr",
  );
}

function rename(call: Call, last: Node, method: string): Correction {
  const { name, arguments: list } = call;
  const edit = replace(name, method);
  if (isKind(last, ["true", "false"])) {
    return list.length === 2
      ? unsafe([edit, removeElement(last, list)], looksInherited(call))
      : null;
  }
  const mayBeFlag = last.kind === "splat" || (list.length === 2 && literalText(last) === null);
  return unsafe(edit, mayBeFlag || looksInherited(call));
}

/** Ruby's `attr` takes neither options nor a block, and an instance has none. */
function looksInherited(call: Call): boolean {
  if (hasBlock(call) || optionsOf(call)) return true;
  const def = enclosing(call, SCOPE_KINDS);
  return (
    def?.kind === "def" &&
    !def.receiver &&
    enclosing(def, NAMESPACE_KINDS)?.kind !== "singletonClass"
  );
}
