import {
  branchBodies,
  defineRule,
  findAll,
  isCall,
  isKind,
  isSame,
  isString,
  literalText,
  ownerOf,
  soleStatement,
  withoutBlock,
} from "../../src/lint/index.js";
import { groupBy } from "../../src/syntax/grouping.js";
import type { Body, Call, Node } from "../../src/syntax/index.js";
import { GEMFILES } from "./shared/gemfiles.js";

export default defineRule({
  name: "Bundler/DuplicatedGem",
  tier: "gate",
  severity: "warning",
  paths: GEMFILES,
  example: { path: "Gemfile" },
  why: "When a gem is listed twice, a change to one line is easily missed in the other.",
  bad: 'gem "rake"\ngem "rake", "~> 13.0"',
  good: 'gem "rake", "~> 13.0"',
  file({ tree, lines, report }) {
    const gems = findAll(tree.program, ["call"]).filter(
      (call) => isCall(call, "gem", { receiver: false }) && isString(call.arguments[0]),
    );
    const listings = groupBy(gems, (call) => literalText(call.arguments[0]));
    for (const [first, ...repeats] of listings.values()) {
      if (!first || repeats.length === 0 || areAlternatives(first, repeats)) continue;
      const message = `This gem is already listed on line ${lines.lineOf(first.start)}.`;
      for (const repeat of repeats) report(withoutBlock(repeat), message);
    }
  },
});

/** Whether all stand in the branches of one `if` or `case`. */
function areAlternatives(first: Call, repeats: readonly Call[]): boolean {
  const owner = ownerOf(first);
  const conditional = isKind(owner, ["else", "when"]) ? owner.parent : owner;
  if (!isKind(conditional, ["if", "case"])) return false;
  const listed = branchBodies(conditional).flatMap(statementsNearTop);
  return repeats.every((repeat) => listed.some((statement) => isSame(statement, repeat)));
}

/** A branch may hold its one line in a `group`, or under a further condition. */
function statementsNearTop(branch: Body): readonly Node[] {
  const sole = soleStatement(branch);
  if (sole?.kind === "if") return branchBodies(sole).flatMap((body) => soleStatement(body) ?? []);
  return sole?.kind === "call" && sole.block
    ? [soleStatement(sole.block) ?? sole]
    : branch.statements;
}
