import {
  defineRule,
  findAncestor,
  isBlockOf,
  isCall,
  isKind,
  isLocal,
  NAMESPACE_KINDS,
  ownerOf,
  parametersOf,
  previousStatement,
  replace,
  soleStatement,
  unsafe,
} from "../../src/lint/index.js";
import type { Def } from "../../src/syntax/index.js";

/** Conversions read better as methods. */
const ALLOWED = new Set(
  `initialize to_ary to_a to_c to_enum to_h to_hash to_i to_int to_io to_open
  to_path to_proc to_r to_regexp to_str to_s to_sym`.split(/\s+/),
);

export default defineRule({
  name: "Style/TrivialAccessors",
  tier: "gate",
  fix: "safe",
  rewrites: ["def", "=", "attr_reader", "attr_writer"],
  why: "`attr_reader` and `attr_writer` say in one line that a method only reads or writes its variable.",
  bad: "class User\n  def name\n    @name\n  end\nend",
  good: "class User\n  attr_reader :name\nend",
  differs: "A fix that would lose a comment is withheld.",
  fixSafety:
    "The fix assumes that `attr_reader` and `attr_writer` are Ruby's own. It is unsafe anywhere but directly in a class body, where `self` may not have them, and for a writer whose Sorbet `sig` names the parameter otherwise than the attribute.",
  nodes: {
    def(def, { report }) {
      const macro = macroFor(def);
      if (!macro || def.receiver || ALLOWED.has(def.name.text) || !isInClass(def)) return;
      const name = def.name.text.replace(/=$/, "");
      const keepsName = macro === "attr_reader" || name !== def.name.text;
      // Outside a class body, `self` may not respond to `attr_reader` and `attr_writer`.
      const isInBody = isKind(ownerOf(def), ["class", "singletonClass"]);
      const fix =
        keepsName && def.parent?.kind === "body"
          ? unsafe(replace(def, `${macro} :${name}`), !isInBody || renamesTypedParameter(def, name))
          : null;
      report(def.keyword, `Use \`${macro}\`.`, fix);
    },
  },
});

function macroFor(def: Def): "attr_reader" | "attr_writer" | null {
  const statement = soleStatement(def);
  const [parameter, second] = def.parameters?.elements ?? [];
  if (statement?.kind === "instanceVariable") {
    return !parameter && statement.name.text === `@${def.name.text}` ? "attr_reader" : null;
  }
  if (statement?.kind !== "assignment" || parameter?.kind !== "parameter" || second) return null;
  if (parameter.form !== "required" || !isLocal(statement.value, parameter.name?.text)) return null;
  return statement.target.name.text === `@${def.name.text.replace(/[=?]$/, "")}`
    ? "attr_writer"
    : null;
}

function isInClass(def: Def): boolean {
  const owner = ownerOf(def);
  if (owner?.kind === "program") return !soleStatement(owner);
  const scope = findAncestor(
    def,
    (outer) => isKind(outer, NAMESPACE_KINDS) || isBlockOf(outer, "instance_eval"),
  );
  return !isKind(scope, ["module", "block"]);
}

/** Sorbet checks a `sig` against the parameter's name, which for `attr_writer` is the attribute's. */
function renamesTypedParameter(def: Def, attribute: string): boolean {
  const [parameter] = parametersOf(def);
  return !!parameter && parameter.name?.text !== attribute && isCall(previousStatement(def), "sig");
}
