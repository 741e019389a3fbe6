import {
  ASSIGNMENT_KINDS,
  defineRule,
  findAll,
  hasClauses,
  heredocsIn,
  indentationOf,
  insertAfter,
  isAmong,
  isCall,
  isKind,
  isLiteral,
  isSafeNavigation,
  isSetter,
  lastStatement,
  VARIABLE_KINDS,
} from "../../src/lint/index.js";
import type { Body, Node, Range, Tree } from "../../src/syntax/index.js";

export default defineRule({
  name: "Lint/UselessSetterCall",
  tier: "gate",
  fix: "unsafe",
  why: "A method that ends by changing an object of its own returns the new value, and the object is lost.",
  bad: 'def draft\n  post = Post.new\n  post.title = "Draft"\nend',
  good: 'def draft\n  post = Post.new\n  post.title = "Draft"\n  post\nend',
  fixSafety: "Always unsafe: the method then returns the object, and no longer the assigned value.",
  nodes: {
    def(def, { report, tree }) {
      const setter = lastStatement(def);
      if (!isSetter(setter) || setter.receiver?.kind !== "local" || hasClauses(def)) return;
      const { name } = setter.receiver;
      if (isSafeNavigation(setter) || !holdersOfNewObjects(def.body).has(name.text)) return;
      const fix =
        def.close &&
        insertAfter(lastLineOf(setter, tree), `\n${indentationOf(setter, tree)}${name.text}`);
      report(name, `\`${name.text}\` is changed and then lost. Return it.`, fix);
    },
  },
});

/** The setter, with any heredoc that it opens. */
function lastLineOf(setter: Node, tree: Tree): Range {
  return heredocsIn(setter, tree).at(-1)?.terminator ?? setter;
}

/** The variables whose last value was made within the body. */
function holdersOfNewObjects(body: Body): Set<string> {
  const holders = new Set<string>();
  const isNew = (value: Node): boolean =>
    isKind(value, VARIABLE_KINDS)
      ? holders.has(value.name.text)
      : isLiteral(value) || isCall(value, "new", { block: false });
  const assign = (target: Node, value: Node | undefined): void => {
    if (target.kind !== "variableTarget") return;
    if (!value || isNew(value)) holders.add(target.name.text);
    else holders.delete(target.name.text);
  };
  for (const node of findAll(body, ASSIGNMENT_KINDS)) {
    if (node.kind === "multipleAssignment") {
      const values = node.value.kind === "array" ? node.value.elements : [];
      node.target.elements.forEach((target, index) => assign(target, values[index]));
    } else {
      // `+=` and its kin make a new object.
      const keepsValue = isAmong(node.operator.text, ["=", "||=", "&&="]);
      assign(node.target, keepsValue ? node.value : undefined);
    }
  }
  return holders;
}
