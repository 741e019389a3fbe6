import {
  TOKEN,
  childAt,
  field,
  optionalField,
  pathTo,
  unexpected,
  type Concrete,
  type ConcreteTree,
} from "../concrete/node.js";
import { parseConcrete } from "../concrete/parser.js";
import type { Range } from "../nodes/index.js";
import type { StandIn } from "./stand-in.js";

// Calls without parentheses, in places where the grammar allows none.

/**
 * Replaces the spaces at `open` and `close` with parentheses, and drops those from the parsed
 * argument list.
 */
export function enclose(open: number, close: number, standIn: StandIn): void {
  if (standIn.text[open] !== " " || standIn.text[close] !== " ") return;
  standIn.substitute(close, ")");
  standIn.substitute(open, "(", ([, list]) => {
    if (list?.start !== open || list.end !== close + 1) unexpected({ start: open, end: close });
    list.children = list.children.slice(1, -1);
    list.start = childAt(list, 0).start;
    list.end = childAt(list, -1).end;
  });
}

/** After `a b do … end`, the grammar reads one more link of a chain at most, and that one badly. */
export function repairChainedCommand(end: Range, standIn: StandIn, tree: ConcreteTree): void {
  const [, block, call] = pathTo(tree, end.start);
  const list = block?.type === "do_block" && call && optionalField(call, "arguments");
  const name = call && optionalField(call, "method");
  if (list && name && childAt(list, 0).type !== TOKEN) enclose(name.end, block.start - 1, standIn);
}

/**
 * The grammar allows a call without parentheses after `x =`, so a variable replaces the `def`
 * header.
 */
export function repairEndlessCommand(header: Range, standIn: StandIn): void {
  const source = standIn.text.slice(header.start, header.end);
  standIn.cover(header, "$z", ([, assignment]) => {
    const snippet = parseConcrete(`${source}=1`, header.start);
    if (assignment?.type !== "assignment" || snippet.errorAt !== null) unexpected(header);
    const def = childAt(snippet.root, 0);
    const body = { ...field(assignment, "right"), field: "body" };
    assignment.type = def.type;
    assignment.children = [...def.children.slice(0, -1), body];
  });
}

/**
 * After an assignment, the grammar allows a call without parentheses after `if` but not after
 * `rescue`, so `if` stands in.
 */
export function repairRescuedCommand(keyword: Range, standIn: StandIn): void {
  const before = standIn.text.slice(
    standIn.text.lastIndexOf("\n", keyword.start) + 1,
    keyword.start,
  );
  if (!/^[^;]*\s[-+*|&]*= +[\w.:@]+[?!]? +[\w"':@][^;]*$/.test(before)) return;
  standIn.cover(keyword, "if", ([token, modifier]) => {
    if (!token || modifier?.type !== "if_modifier") unexpected(keyword);
    const assignment = field(modifier, "body");
    const value = field(assignment, "right");
    const handler = { ...field(modifier, "condition"), field: "handler" };
    value.children = [{ ...value, field: "body" }, { ...token, end: keyword.end }, handler];
    value.type = "rescue_modifier";
    modifier.type = assignment.type;
    modifier.children = assignment.children;
  });
}

/** `return(a) + b` returns the sum: its parentheses group, like those of `p (a) + b`. */
export function repairJump(keyword: Range, standIn: StandIn, tree: ConcreteTree): void {
  if (pathTo(tree, keyword.start)[0]?.type !== TOKEN) return;
  standIn.cover(keyword, "p", ([name, call]) => {
    if (name?.type !== "identifier" || call?.children[0] !== name) unexpected(keyword);
    name.end = keyword.end;
    call.type = "return";
  });
}

/** In `not (a).b` the parentheses are not the keyword's own. An operator between them keeps them apart. */
export function repairSpacedOperand(space: Range, standIn: StandIn, tree: ConcreteTree): void {
  if (pathTo(tree, space.start - 1)[0]?.type !== TOKEN) return;
  standIn.substitute(space.start, "~", ([, complement]) => {
    if (complement?.type !== "unary" || complement.start !== space.start) unexpected(space);
    Object.assign(complement, childAt(complement, 1), { field: complement.field });
  });
}

/** No command starts with a hash, so the braces of `expect { a => b }` are a block's. */
export function repairHashForBlock(list: Concrete, standIn: StandIn): void {
  if (standIn.text[list.start] !== "{") return;
  let hash = list;
  while (hash.type !== "hash") hash = childAt(hash, 0);
  const arrow = childAt(childAt(hash, 1), 1);
  if (!standIn.text.startsWith(" => ", arrow.start - 1)) unexpected(list);
  standIn.substitute(arrow.start, "in");
}
