import type { TextEdit } from "../../syntax/shift.js";
import type { PrismNode } from "../prism/tree.js";
import { nameOf, nodesIn } from "../program.js";
import type { Reading } from "../reading.js";
import { definitionsIn, type Definitions } from "./definitions.js";
import { isLocalWrite } from "./effects.js";
import { findRereadLiteral, findRespeltLiteral } from "./literals.js";
import { Operands } from "./operands.js";
import type { Region } from "./regions.js";
import { findDivergence } from "./same-paths.js";
import { TooIntricate, Tracer, wordFor, type Terms } from "./tracer.js";

/** A fix, and what its rule says of it. */
export interface ProposedFix {
  /** In source order. */
  edits: readonly TextEdit[];
  /** The methods and keywords that a fix adds, removes or relies on. Null if the rule does not say. */
  rewrites: readonly string[] | null;
  /** The methods that the rule looks for. */
  matches: readonly string[];
}

const CORE_CLASSES = new Set(
  "Array Class Comparable Dir File Float Hash IO Integer Kernel Proc Regexp Set StandardError String Struct Symbol Time".split(
    " ",
  ),
);
const LONGEST_QUOTE = 40;

/** Null when the code of the region does the same after its fixes as before. */
export function whyRegionDiffers(
  region: Region<ProposedFix>,
  before: Reading,
  after: Reading,
): string | null {
  const { fixes } = region;
  const sides = [
    { roots: region.before, text: before.text },
    { roots: region.after, text: after.text },
  ] as const;
  const reread =
    fixes.length === 0
      ? (region.before[0] ?? region.place.outer?.node)
      : findRereadLiteral(...sides);
  if (reread) return `It would change what ${quote(reread, before)} means.`;
  const surroundings = surroundingsOf(region);
  if (surroundings.some(({ type }) => type === "Defined")) {
    return "`defined?` answers by the form of its operand, and not by its value.";
  }

  const isDeclared = fixes.every(({ rewrites }) => rewrites !== null);
  const rewritten = new Set(fixes.flatMap(({ rewrites }) => rewrites ?? []));
  const isInPattern = /RegularExpression|MatchLastLine/.test(surroundings[0]?.type ?? "");
  const respelt =
    isDeclared && !isInPattern && !rewritten.has("literal") && findRespeltLiteral(...sides);
  if (respelt) return `It would change the value of ${quote(respelt, before)}.`;

  const definitions = definitionsIn(before);
  const [olds, news] = [nodesIn(region.before), nodesIn(region.after)];
  const written = [...olds, ...news].filter(isLocalWrite).map(nameOf);
  const terms = {
    operands: new Operands(region.before, region.after, rewritten.has("local")),
    rewritten,
    unsteady: new Set([...definitions.sharedLocals, ...written]),
  };
  try {
    const isMeant = isDeclared ? namedAsValue(olds, news) : namedInEdits(fixes, before);
    const oneSided = findOneSided(region, terms);
    for (const { node } of oneSided) if (isMeant(node)) rewritten.add(wordFor(node));
    const undeclared = oneSided.find(({ node, isGone }) => isGone && !rewritten.has(wordFor(node)));
    if (undeclared) {
      const { side, node } = undeclared;
      return side === "before"
        ? `It would remove ${quote(node, before)}.`
        : `It would add ${quote(node, after)}.`;
    }
    const relied = new Set([...rewritten, ...fixes.flatMap(({ matches }) => matches)]);
    const inChains = surroundings.flatMap(chainOf);
    return (
      whyNameIsTaken([...olds, ...news, ...inChains], relied, definitions) ??
      whyConstantIsTaken([...olds, ...news], terms.operands, definitions) ??
      whyPathsDiffer(region, terms, before, after)
    );
  } catch (error) {
    if (error instanceof TooIntricate) return "The code has too many paths to compare.";
    throw error;
  }
}

interface OneSided {
  side: "before" | "after";
  node: PrismNode;
  /** The other side has none of its kind, and not merely fewer. */
  isGone: boolean;
}

/** The calls and keywords that one side has more of than the other. */
function findOneSided(region: Region<ProposedFix>, terms: Terms): OneSided[] {
  const actionsOf = (roots: readonly PrismNode[]): PrismNode[] => {
    const tracer = new Tracer(terms);
    tracer.trace(roots);
    return [...tracer.unkept];
  };
  const actions = { before: actionsOf(region.before), after: actionsOf(region.after) };
  const count = (nodes: PrismNode[], word: string): number =>
    nodes.filter((node) => wordFor(node) === word).length;
  return (["before", "after"] as const).flatMap((side) =>
    actions[side].flatMap((node) => {
      const word = wordFor(node);
      const others = count(actions[side === "before" ? "after" : "before"], word);
      return count(actions[side], word) > others ? [{ side, node, isGone: others === 0 }] : [];
    }),
  );
}

/** `send(:save)` and `&:save` name a method that no rule could declare beforehand. */
function namedAsValue(
  olds: readonly PrismNode[],
  news: readonly PrismNode[],
): (node: PrismNode) => boolean {
  const namesIn = (nodes: readonly PrismNode[], name: string): number =>
    nodes.filter(({ type, value }) => (type === "Symbol" || type === "String") && value === name)
      .length;
  return ({ type, value }) => type === "Call" && namesIn(olds, value) !== namesIn(news, value);
}

/** A rule that declares nothing is taken to mean each call and keyword that its edits spell. */
function namedInEdits(
  fixes: readonly ProposedFix[],
  { text }: Reading,
): (node: PrismNode) => boolean {
  const edited = fixes.flatMap(({ edits }) =>
    edits.flatMap((edit) => [text.slice(edit.start, edit.end), edit.text]),
  );
  return (node) => {
    const spelling = node.type === "Call" ? /^\w+|^./.exec(node.value)?.[0] : "";
    return edited.some((part) => part.includes(spelling ?? ""));
  };
}

function whyNameIsTaken(
  nodes: readonly PrismNode[],
  relied: ReadonlySet<string>,
  { methods }: Definitions,
): string | null {
  const taken = nodes.find(
    ({ type, value }) => type === "Call" && relied.has(value) && methods.has(value),
  );
  return taken ? `This file defines its own \`${taken.value}\`.` : null;
}

/** Where a namespace has an `Array` of its own, `Array.new` is not `[]`. */
function whyConstantIsTaken(
  nodes: readonly PrismNode[],
  operands: Operands,
  { constants }: Definitions,
): string | null {
  const isTaken = (node: PrismNode | null | undefined): node is PrismNode =>
    node?.type === "ConstantRead" && CORE_CLASSES.has(node.value) && constants.has(node.value);
  for (const node of nodes) {
    const constant = node.type === "Call" ? node.children[0] : node;
    if (isTaken(constant) && operands.kept(node) === null)
      return `This file defines its own \`${constant.value}\`.`;
  }
  return null;
}

function whyPathsDiffer(
  region: Region<ProposedFix>,
  terms: Terms,
  before: Reading,
  after: Reading,
): string | null {
  const trace = (roots: readonly PrismNode[]): ReturnType<Tracer["trace"]> =>
    new Tracer(terms).trace(roots);
  const divergence = findDivergence(trace(region.before), trace(region.after), region.place.use);
  if (!divergence) return null;
  const { side, node } = divergence;
  if (!node) return "It would change the result.";
  return `It would change when or how often ${quote(node, side === "before" ? before : after)} runs.`;
}

/** From the innermost outwards. */
function surroundingsOf({ place }: Region<ProposedFix>): PrismNode[] {
  const nodes: PrismNode[] = [];
  for (let { outer } = place; outer; { outer } = outer.place) nodes.push(outer.node);
  return nodes;
}

/** The calls of `a.b.c`. A fix to the arguments of one may rely on what another is. */
function chainOf(node: PrismNode, index: number, surroundings: readonly PrismNode[]): PrismNode[] {
  const calls: PrismNode[] = [];
  if (surroundings[index - 1] === node.children[0]) return [node];
  for (
    let link: PrismNode | null | undefined = node;
    link?.type === "Call";
    link = link.children[0]
  )
    calls.push(link);
  return calls;
}

function quote({ start, end }: PrismNode, { text }: Reading): string {
  const source = text.slice(start, end);
  const [shown = ""] = source.slice(0, LONGEST_QUOTE).split("\n");
  return `\`${shown}${shown.length < source.length ? "…" : ""}\``;
}
