import {
  contains,
  defineRule,
  enclosing,
  findAll,
  isBlockOf,
  isKind,
  literalText,
  removeElement,
  replace,
  unsafe,
  type Correction,
} from "../../src/lint/index.js";
import type { Call, Def, Node, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/Attr",
  tier: "gate",
  fix: "safe",
  why: "`attr` makes a reader, or with a trailing `true` a writer too. `attr_reader` and `attr_accessor` say which.",
  bad: "attr :name",
  good: "attr_reader :name",
  differs:
    "The fix keeps a closing parenthesis, and leaves alone a flag after several names, which Ruby rejects. A block with `_1` or `it` counts as any other block.",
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

function rename({ name, arguments: list }: Call, last: Node, method: string): Correction {
  const edit = replace(name, method);
  if (isKind(last, ["true", "false"])) {
    return list.length === 2 ? [edit, removeElement(last, list)] : null;
  }
  const mayBeFlag = last.kind === "splat" || (list.length === 2 && literalText(last) === null);
  return unsafe(edit, mayBeFlag);
}
