import {
  defineRule,
  enclosing,
  findAncestor,
  isCall,
  isKind,
  ownerOf,
  soleStatement,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { findVariables } from "../../src/syntax/query/flow/index.js";

export default defineRule({
  name: "Lint/ShadowingOuterLocalVariable",
  tier: "advice",
  why: "A block parameter with the name of a variable around it hides that variable, and the reader must keep the two apart.",
  bad: "user = current_user\nmembers.each { |user| invite(user) }",
  good: "user = current_user\nmembers.each { |member| invite(member) }",
  file({ analyze, report }) {
    for (const { name, declaration, scope, hides } of analyze(findVariables)) {
      const call = scope.parent;
      if (!hides || !call || name.startsWith("_")) continue;
      // A Ractor cannot see the outer variable anyway.
      if (isCall(call, "new", { receiver: "Ractor" })) continue;
      if (isInOtherBranch(call, hides.declaration) || isInOtherPattern(call, hides.declaration))
        continue;
      report(declaration, `This hides the outer variable \`${name}\`.`);
    }
  },
});

/**
 * Whether the outer variable is declared in a conditional, and the block's call is a whole branch
 * of it or lies directly in its `else`.
 */
function isInOtherBranch(call: Node, declaration: Node): boolean {
  const conditional = findAncestor(declaration, isConditional);
  if (!conditional) return false;
  const holder = parentPastBody(call);
  if (holder === conditional) return true;
  if (conditional.kind !== "if" || !conditional.else) return false;
  const otherwise = conditional.else;
  return (
    holder === (otherwise.kind === "if" ? otherwise : (soleStatement(otherwise) ?? otherwise.body))
  );
}

function isConditional(node: Node): boolean {
  return isKind(node, ["if", "case", "caseIn"]) || (node.kind === "while" && !node.postTest);
}

/** The parent; for the only statement of a branch or block, its conditional or call. */
function parentPastBody(node: Node): Node | null {
  if (node.parent?.kind !== "body" || node.parent.statements.length > 1) return node.parent;
  const owner = ownerOf(node);
  return isKind(owner, ["else", "when", "block"]) ? owner.parent : owner;
}

function isInOtherPattern(call: Node, declaration: Node): boolean {
  const one = enclosing(call, ["in"]);
  const other = enclosing(declaration, ["in"]);
  return one !== other && one?.parent === other?.parent;
}
