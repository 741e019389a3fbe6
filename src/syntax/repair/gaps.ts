import { pathTo, type ConcreteTree } from "../concrete/node.js";
import type { Range } from "../nodes/index.js";
import {
  repairChainedCommand,
  repairEndlessCommand,
  repairJump,
  repairRescuedCommand,
  repairSpacedOperand,
} from "./commands.js";
import { repairLabelBeforeRescue, repairTightLabel } from "./labels.js";
import { repairBareLambdaParameters, repairLambdaLocals } from "./lambdas.js";
import { repairBlockComment, repairContinuedLine, repairLeadingOperator } from "./line-breaks.js";
import { repairBlankDelimiter, repairSplattedRegexp, repairTightTernary } from "./literals.js";
import type { StandIn } from "./stand-in.js";
import { repairLikelyValue } from "./values.js";

/** Valid Ruby that the grammar gets wrong, found by a pattern in the text. */
interface Gap {
  pattern: RegExp;
  /** It can be misread without an error, so it is looked for in every file. */
  silent?: true;
  /** `range` is that of the pattern's first group. */
  repair(range: Range, standIn: StandIn, tree: ConcreteTree): void;
}

/** Conversion reads the real text, so a token of the same class needs no mending. */
function swapFor(...tokens: string[]): Gap["repair"] {
  return ({ start, end }, standIn) => {
    standIn.substitute(start, tokens.find((token) => token.length === end - start) ?? "");
  };
}

const GAPS: Gap[] = [
  // :$?
  { pattern: /:(\$(?:[~*$?!@/\\;,.=:<>"&`'+]|-\w))/dg, repair: swapFor("zz", "zzz") },
  // :a==b
  { pattern: /:\w+(===|[=!][=~])(?!>)/dg, repair: swapFor(">=", "<=>") },
  // walk(book, & block), and a bare & before a line break
  { pattern: /[,(](?:\s|#.*\n)*(&)\s/dg, repair: swapFor("*") },
  // /a/../b/
  { pattern: /(\.\.\.?)[/%]\S/dg, silent: true, repair: swapFor(">=", "<=>") },
  // def !@
  { pattern: /\bdef +(!@)/dg, repair: swapFor("-@") },
  // def super and def self
  { pattern: /\bdef +(s)(?:uper|elf)(?![\w.:])/dg, repair: swapFor("z") },
  // { defined?: 1 }
  { pattern: /(d)efined\?:\s/dg, silent: true, repair: swapFor("z") },
  // save(ok?:yes)
  { pattern: /\w([?!]):(?![:\s])/dg, silent: true, repair: repairTightLabel },
  // send parcel:, above a rescue
  { pattern: /(:)\s(?:\s|#.*\n)*rescue\b/dg, silent: true, repair: repairLabelBeforeRescue },
  // urgent ?red : plain
  {
    pattern: /\s\?((?!(?:yield|super|not|defined)\b)[A-Za-z_]\w+)/dg,
    repair: repairTightTernary,
  },
  // A string between spaces or line breaks: `% word `
  { pattern: /(%[qQ]?\s)/dg, silent: true, repair: repairBlankDelimiter },
  // a = */b/
  { pattern: /[=,([] *(\*)\//dg, silent: true, repair: repairSplattedRegexp },
  // def Name=(name)
  { pattern: /def +(?:\w+\.)?([A-Z])\w*=[ (]/dg, silent: true, repair: swapFor("z") },
  // ->(a; b) {}
  { pattern: /->\s*\((?:[^();]|\([^()]*\))*(;)/dg, repair: repairLambdaLocals },
  // -> a: {} and -> a = b {}
  { pattern: /->( [\w*&][^{\n]*? )(?:\{|do\b)/dg, repair: repairBareLambdaParameters },
  // def a = puts 1
  {
    pattern:
      /\b(def +[^\s(]+(?: *\((?:[^()]|\([^()]*\))*\) *| +))=\s*(?:[\w@$:.&]|\([^()\n]*\))+[?!]? +(?!(?:if|unless|while|until|rescue|and|or|do|in)\b)(?:[\w"'@$([]|[-+*&:!~%/]\S|<<\S)/dg,
    silent: true,
    repair: repairEndlessCommand,
  },
  // a = b c rescue raise d
  { pattern: /\S +(rescue) +[\w.]+[?!]? +[\w"':@]/dg, repair: repairRescuedCommand },
  // return(a) + b
  { pattern: /(return|break|next)\(/dg, silent: true, repair: repairJump },
  // not (a).b
  { pattern: /(?:not|defined\?)( ) *\(/dg, silent: true, repair: repairSpacedOperand },
  // a b do … end.c.d
  { pattern: /(end)(?:\s|#.*\n)*(?:\.|&\.|::)/dg, silent: true, repair: repairChainedCommand },
  // in across:, with more keys on the next line
  { pattern: /(?:\bin|=>) +\w+:.*?(,)[ \t]*(?:#.*)?$/dgm, repair: repairContinuedLine },
  // A line that starts with ||, and or or.
  {
    pattern: /\n[ \t]*(\|\||(?:and|or)(?![\w:?!]))/dg,
    silent: true,
    repair: repairLeadingOperator,
  },
  // =begin … =end
  { pattern: /^(=begin\b[^]*?\n=end\b.*)/dgm, silent: true, repair: repairBlockComment },
];

// limit /2, limit %2 and list [0] = 1
const VALUE_BEFORE_OPERATOR: Gap = {
  pattern: /(?<![\w.:@$])((?:@@?|\$)?[a-z_]\w*) +(?:[/%?]\S|\[)/dg,
  repair: repairLikelyValue,
};

const NOT_CODE = /^(?:comment|uninterpreted|escape_sequence|\w+_content)$/;

/**
 * An error is seldom reported where its cause is, so every gap whose pattern matches is repaired.
 */
export function repairGaps(tree: ConcreteTree, standIn: StandIn): void {
  const failed = tree.errorAt !== null;
  for (const gap of GAPS) if (failed || gap.silent) repairGap(gap, tree, standIn);
  // This one is a guess, so it waits until nothing else helps.
  if (failed && !standIn.isStale) repairGap(VALUE_BEFORE_OPERATOR, tree, standIn);
}

function repairGap({ pattern, repair }: Gap, tree: ConcreteTree, standIn: StandIn): void {
  // Most files have no match, and `matchAll` starts by copying its pattern.
  if (standIn.text.search(pattern) < 0) return;
  for (const match of standIn.text.matchAll(pattern)) {
    const [start = 0, end = 0] = match.indices?.[1] ?? [];
    if (startsCode(start, tree)) repair({ start, end }, standIn, tree);
  }
}

function startsCode(offset: number, tree: ConcreteTree): boolean {
  const [leaf] = pathTo(tree, offset);
  return !leaf || !NOT_CODE.test(leaf.type) || (leaf.type === "comment" && leaf.start === offset);
}
