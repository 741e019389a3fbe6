import { defineRule, findNode, isKind, isLocal, isRescued } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import {
  findVariables,
  isRead,
  writerOf,
  type LocalVariable,
} from "../../src/syntax/query/flow/index.js";

export default defineRule({
  name: "Lint/ShadowedArgument",
  tier: "gate",
  why: "An argument that is overwritten before it is read ignores what the caller passed.",
  bad: 'def greet(name)\n  name = "you"\n  puts name\nend',
  good: 'def greet(name)\n  name ||= "you"\n  puts name\nend',
  differs:
    "An argument is not reported if it may be read between a conditional write and a certain one, nor for a write that `&&`, `||`, `for` or a block with `_1` may skip.",
  file({ analyze, report }) {
    for (const variable of analyze(findVariables)) {
      const place = findOverwrite(variable);
      if (place)
        report(place, `The argument \`${variable.name}\` is overwritten before it is read.`);
    }
  },
});

/**
 * The assignment that overwrites the argument before it is read. If a conditional assignment comes
 * first, either may be at fault, so this gives the parameter itself.
 */
function findOverwrite(variable: LocalVariable): Node | null {
  const { declaration, accesses, scope, name } = variable;
  if (declaration.kind !== "parameter" || declaration.form === "blockLocal") return null;
  if (accesses.length < 2 || accesses[0]?.action === "read" || !isRead(variable)) return null;
  const writes = accesses.filter(({ action }) => action === "write");
  const certain = writes.find(({ node }) => isCertain(writerOf(node), scope));
  if (!certain) return null;
  const writer = writerOf(certain.node);
  // A bare `super` reads the argument. The cop counts that read in `a, b = super`, but not in
  // `a = super`.
  const limit = writer.kind === "multipleAssignment" ? writer.end : certain.offset;
  if (accesses.some(({ action, offset }) => action !== "write" && offset <= limit)) return null;
  if (findNode(writer, (node) => isLocal(node, name))) return null;
  if (certain !== writes[0]) return declaration;
  return writer.kind === "assignment" ? writer : certain.node;
}

function isCertain(writer: Node, scope: Node): boolean {
  if (isKind(writer, ["rescue", "for"])) return false;
  for (let child: Node = writer; child.parent && child !== scope; child = child.parent) {
    const parent: Node = child.parent;
    if (isRescued(parent, child) || (parent !== scope && maySkip(parent, child))) return false;
  }
  return true;
}

function maySkip(node: Node, child: Node): boolean {
  if (node.kind === "while") return !node.postTest;
  if (node.kind === "logical") return child === node.right;
  return isKind(node, ["if", "case", "caseIn", "for", "block"]);
}
