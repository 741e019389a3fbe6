import {
  defineRule,
  findNode,
  insertAfter,
  isAmong,
  replace,
  unsafe,
  usesName,
  usesOf,
  type Correction,
} from "../../src/lint/index.js";
import type { Def, Node, Parameter } from "../../src/syntax/index.js";
import { bindsNamedGroups, evaluatesCode } from "../../src/syntax/query/flow/index.js";

const OPERATORS = new Set("+ - * / % ** & | ^ >> < <= > >= <=> == != !~ eql? equal?".split(" "));

export default defineRule({
  name: "Naming/BinaryOperatorParameterName",
  tier: "gate",
  fix: "safe",
  rewrites: ["local"],
  why: "By convention, the right side of an operator is called `other`.",
  bad: "def +(money)\n  Money.new(cents + money.cents)\nend",
  good: "def +(other)\n  Money.new(cents + other.cents)\nend",
  differs:
    "There is no fix when the method already uses the name `other`, and the fix keeps the key of `{ money: }`.",
  fixSafety:
    "The fix assumes that nothing reads the parameter's name through `parameters` or a block's `binding`. It is unsafe where the method has an `eval`, a `binding`, or a regexp on the left of `=~`, which can reach a variable by its name.",
  nodes: {
    def(def, { report }) {
      if (!OPERATORS.has(def.name.text) || def.receiver) return;
      const [parameter, ...rest] = def.parameters?.elements ?? [];
      if (parameter?.kind !== "parameter" || parameter.form !== "required" || rest.length > 0)
        return;
      if (isAmong(parameter.name?.text ?? "", ["other", "_other"])) return;
      report(
        parameter,
        `Call the parameter of \`${def.name.text}\` \`other\`.`,
        renaming(parameter, def),
      );
    },
  },
});

function renaming(parameter: Parameter, def: Def): Correction {
  if (usesName(def, "other")) return null;
  const uses = usesOf(parameter.variable, def);
  const edits = [parameter, ...uses].map((node) =>
    node.parent?.kind === "pair" && node.parent.form === "shorthand"
      ? insertAfter(node.parent, " other")
      : replace(node, "other"),
  );
  // These can refer to the parameter by a name that the fix would not rename.
  const isNamedElsewhere = (node: Node): boolean =>
    node.kind === "verbatim" || evaluatesCode(node) || bindsNamedGroups(node);
  return unsafe(edits, findNode(def, isNamedElsewhere) !== null);
}
