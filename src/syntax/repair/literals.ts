import { pathTo, unexpected, type ConcreteTree } from "../concrete/node.js";
import type { Range } from "../nodes/index.js";
import type { StandIn } from "./stand-in.js";

const SPARE_DELIMITERS = ["|", "!", "^", "~", "'", "`", ";"];

/** The grammar opens a string at a `%` and a space or line break, but does not find its end. */
export function repairBlankDelimiter(opener: Range, standIn: StandIn, tree: ConcreteTree): void {
  const [token] = pathTo(tree, opener.start);
  if (token?.start !== opener.start || token.end !== opener.end) return;
  const { text } = standIn;
  const blank = text.charAt(opener.end - 1);
  let close = opener.end;
  while (close < text.length && text[close] !== blank) close += text[close] === "\\" ? 2 : 1;
  const content = text.slice(opener.end, close);
  const delimiter = SPARE_DELIMITERS.find((spare) => !content.includes(spare));
  if (!delimiter || close >= standIn.original.length) return;
  standIn.substitute(opener.end - 1, delimiter);
  standIn.substitute(close, delimiter);
}

/** `?a` is a character, but `?ab` is the `?` of a ternary and a name. A space takes its first letter. */
export function repairTightTernary(name: Range, standIn: StandIn): void {
  const source = standIn.text.slice(name.start, name.end);
  standIn.substitute(name.start, " ");
  const letter = /^[A-Z]/.test(source) ? "Z" : "z";
  standIn.substitute(name.start + 1, letter.repeat(source.length - 1), (path) => {
    for (const node of path) if (node.start === name.start + 1) node.start = name.start;
    if (source === "self" && path[0]) path[0].type = "self";
  });
}

/** The grammar takes a splatted regexp for a division. After a `!` it sees the regexp. */
export function repairSplattedRegexp(star: Range, standIn: StandIn): void {
  standIn.substitute(star.start, "!", ([, negation]) => {
    if (negation?.type !== "unary" || negation.start !== star.start) unexpected(star);
    negation.type = "splat_argument";
  });
}
