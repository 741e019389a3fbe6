import {
  commentsIn,
  defineRule,
  findNode,
  hasClauses,
  isAssignment,
  isCall,
  isCommand,
  isKind,
  needsParentheses,
  ownerOf,
  remove,
  replace,
  soleStatement,
  textOf,
  wholeLines,
  type Correction,
  type Edit,
} from "../../src/lint/index.js";
import type { Begin, Node, Token, Tree } from "../../src/syntax/index.js";
import { removeDelimiters } from "./shared/delimiter-removal.js";
import { copyAbove } from "./shared/moved-comments.js";

export default defineRule({
  name: "Style/RedundantBegin",
  tier: "gate",
  fix: "safe",
  why: "A method or `do` block can hold `rescue` and `ensure` itself, and a single statement needs no grouping.",
  bad: "def load\n  begin\n    read\n  rescue IOError\n    nil\n  end\nend",
  good: "def load\n  read\nrescue IOError\n  nil\nend",
  differs: "The fix adds parentheses where the statement would otherwise bind differently.",
  fixSafety:
    "The same statements run under the same clauses, so the fix assumes only that Ruby is 2.5 or later, where a `do` block can have a `rescue`.",
  nodes: {
    begin(node, { report, tree, rubyVersion }) {
      const isRedundant =
        fillsItsOwner(node, rubyVersion) ||
        (groupsNothing(node) &&
          !findNode(node.body, (inner) => inner.kind === "begin" && groupsNothing(inner)));
      if (isRedundant)
        report(node.keyword, "Remove this `begin` and its `end`.", removeKeywords(node, tree));
    },
  },
});

/**
 * Whether the `begin` is the only statement of a body that does the same job, such as a method's.
 */
function fillsItsOwner(node: Begin, rubyVersion: number): boolean {
  const owner = ownerOf(node);
  if (!owner || !("body" in owner) || soleStatement(owner) !== node) return false;
  switch (owner.kind) {
    case "def":
      return !owner.equals;
    case "block":
      // Before Ruby 2.5, a block could have no `rescue` of its own.
      return rubyVersion >= 2.5 && owner.form === "do" && owner.parent?.kind !== "lambda";
    case "if":
    case "while":
      return owner.form !== "modifier" && !isGuarded(node);
    case "else":
      return isKind(owner.parent, ["if", "case", "caseIn"]) && !isGuarded(node);
    case "when":
    case "in":
      return !isGuarded(node);
    default:
      return false;
  }
}

function groupsNothing(node: Begin): boolean {
  const { length } = node.body.statements;
  if (length === 0 || isGuarded(node)) return false;
  const owner = ownerOf(node);
  if (owner?.kind === "program" && soleStatement(owner)) return true;
  if (length > 1 || owner?.kind === "logical" || (owner?.kind === "while" && owner.postTest))
    return false;
  return !isCall(owner, null, { safeNavigation: false });
}

function isGuarded(node: Begin): boolean {
  return hasClauses(node) || node.body.statements[0]?.kind === "rescueModifier";
}

function removeKeywords(node: Begin, tree: Tree): Correction {
  const { keyword, body, close } = node;
  const sole = soleStatement(node);
  const isStatement = !needsParentheses("statement", node);
  if (isStatement && (!sole || !precedesModifier(node))) {
    return [removeWord(keyword, tree), removeWord(close, tree)];
  }
  const removals = removeDelimiters(keyword, body, close, tree);
  if (!removals) return null;
  const head = { start: keyword.start, end: body.start };
  const comments = copyAbove(node, commentsIn(head, tree), tree);
  const [open = "", shut = ""] = canStandBare(sole, node) ? "" : "()";
  const edits = [replace(comments ? head : removals[0], open), replace(removals[1], shut)];
  return comments ? [comments, ...edits] : edits;
}

function canStandBare(statement: Node | null, place: Begin): boolean {
  if (statement && !needsParentheses(statement, place)) return true;
  return (
    isCommand(statement) && isAssignment(place.parent) && place.parent?.parent?.kind === "body"
  );
}

/** Removes the keyword, and its line too if nothing else is on it. */
function removeWord(word: Token, tree: Tree): Edit {
  const line = wholeLines(word, tree);
  return remove(textOf(line, tree).trim() === word.text ? line : word);
}

function precedesModifier(node: Node): boolean {
  const owner = ownerOf(node);
  return isKind(owner, ["if", "while"]) && owner.form === "modifier";
}
