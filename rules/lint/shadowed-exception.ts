import { constantName, defineRule, onNodes, SCOPE_KINDS } from "../../src/lint/index.js";
import type { Rescue } from "../../src/syntax/index.js";
import { inherits, isKnownException } from "./shared/exception-tree.js";

/** The classes of one `rescue`; null for each whose place among the others is unknown. */
type Group = readonly (string | null)[];

export default defineRule({
  name: "Lint/ShadowedException",
  tier: "gate",
  why: "A `rescue` of a class also catches its subclasses. Naming one of them beside it, or after it, has no effect.",
  bad: "begin\n  sync\nrescue StandardError\n  give_up\nrescue IOError\n  retry\nend",
  good: "begin\n  sync\nrescue IOError\n  retry\nrescue StandardError\n  give_up\nend",
  differs:
    "The rule knows the exceptions of Ruby's core and common standard libraries. The cop knows whichever its own process has loaded.",
  nodes: onNodes(["begin", "block", ...SCOPE_KINDS], ({ rescues }, { report }) => {
    if (rescues.length === 0) return;
    const groups = rescues.map(groupOf);
    const clause =
      rescues[groups.findIndex(shadowsItself)] ??
      rescues[groups.findIndex((group, index) => shadowsNext(group, groups[index + 1]))];
    if (clause)
      report(clause, "This `rescue` catches an exception that is also named after or beside it.");
  }),
});

function groupOf({ exceptions }: Rescue): Group {
  if (exceptions.length === 0) return ["StandardError"];
  return exceptions.map(constantName).map((name) => (name && isKnownException(name) ? name : null));
}

function shadowsItself(group: Group): boolean {
  if (group.length > 1 && group.includes("Exception")) return true;
  const known = group.filter((name) => name !== null);
  const covers = (one: string, other: string): boolean =>
    one === other ? !one.startsWith("Errno::") : inherits(other, one);
  return known.some((one, index) => known.some((other, at) => at !== index && covers(one, other)));
}

/** Two `rescue` lists are compared at the first position where their classes differ. */
function shadowsNext(group: Group, next: Group | undefined): boolean {
  if (!next) return false;
  if (group.includes("Exception")) return true;
  if (next.includes("Exception") || !next.some(Boolean) || !group.some(Boolean)) return false;
  const index = group.findIndex((name, at) => name !== next[at]);
  const [earlier, later] = [group[index], next[index]];
  return index === next.length || (!!earlier && !!later && inherits(later, earlier));
}
