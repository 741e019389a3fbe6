import {
  TOKEN,
  childAt,
  field,
  pathTo,
  unexpected,
  type Concrete,
  type ConcreteTree,
} from "../concrete/node.js";
import { parseConcrete } from "../concrete/parser.js";
import type { Range } from "../nodes/index.js";
import { hideAsValue } from "./misreads.js";
import type { StandIn } from "./stand-in.js";

/** Valid Ruby that the grammar rejects, known by its look. */
interface Gap {
  pattern: RegExp;
  /** `range` is that of the pattern's first group. */
  repair(range: Range, standIn: StandIn): void;
}

const GAPS: Gap[] = [
  // `:$?`
  {
    pattern: /:(\$(?:[~*$?!@/\\;,.=:<>"&`'+]|-\w))/dg,
    repair: (range, standIn) =>
      standIn.substitute(range.start, "z".repeat(range.end - range.start)),
  },
  // `walk(book, &\n)` and `walk(& block)`
  {
    pattern: /[,(](?:\s|#.*\n)*(&)\s/dg,
    repair: ({ start }, standIn) => standIn.substitute(start, "*"),
  },
  // `->(a; b) {}`
  { pattern: /->\s*\((?:[^();]|\([^()]*\))*(;)/dg, repair: repairLambdaLocals },
  // `-> a: {}`
  { pattern: /-> *[^\s({][^{\n]*?(?<=\w)(:)\s*(?:\{|do\b)/dg, repair: repairLambdaKeyword },
  // `def a = puts 1`
  {
    pattern:
      /\b(def +[^\s(]+(?: *\((?:[^()]|\([^()]*\))*\) *| +))=\s*[\w@$:.&]+[?!]? +[^\s.?=<>|]/dg,
    repair: repairEndlessCommand,
  },
  // `limit /2` and `limit %2`
  {
    pattern: /(?<![\w.:@$])((?:@@?|\$)?[a-z_]\w*) +(?:[/%?]\S|<<\S|:[\w"'])/dg,
    repair: repairLikelyValue,
  },
];

/** Tries every gap whose look is found in the code, since errors are seldom reported where they are. */
export function repairGaps(tree: ConcreteTree, standIn: StandIn): void {
  for (const { pattern, repair } of GAPS) {
    for (const match of standIn.text.matchAll(pattern)) {
      const [start = 0, end = 0] = match.indices?.[1] ?? [];
      if (isCode(pathTo(tree, start))) repair({ start, end }, standIn);
    }
  }
}

function isCode([leaf]: Concrete[]): boolean {
  return !/^(?:comment|uninterpreted|escape_sequence|\w+_content)$/.test(leaf?.type ?? "");
}

function repairLambdaLocals({ start }: Range, standIn: StandIn): void {
  const isFirst = /\(\s*$/.test(standIn.text.slice(Math.max(start - 80, 0), start));
  standIn.substitute(start, isFirst ? " " : ",", (path) => {
    const list = path.find((node) => node.type === "lambda_parameters");
    for (const child of list?.children ?? []) {
      if (child.start > start && child.type !== TOKEN) child.field = "locals";
    }
  });
}

function repairLambdaKeyword({ start }: Range, standIn: StandIn): void {
  standIn.substitute(start, "_", ([name, list]) => {
    if (name?.type !== "identifier" || list?.type !== "lambda_parameters")
      unexpected({ start, end: start });
    name.children = [{ ...name, field: "name", end: start }];
    name.type = "keyword_parameter";
  });
}

/** An assignment may have a command as its value, so a variable stands in for the header. */
function repairEndlessCommand(header: Range, standIn: StandIn): void {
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

/** Without a tree there are no scopes, so a name that is assigned or is a parameter anywhere counts. */
function repairLikelyValue(range: Range, standIn: StandIn): void {
  const name = standIn.text.slice(range.start, range.end);
  if (name[0] === "$") hideAsValue(range, "global_variable", standIn);
  else if (name[0] === "@") hideAsValue(range, "instance_variable", standIn);
  else if (
    new RegExp(
      `(?<![\\w.@])${name} *[-+*|]?=[^=~>]|(?:\\||def [^\\n(]+\\()[^\\n|)]*\\b${name}\\b *[,|):=]`,
    ).test(standIn.text)
  ) {
    hideAsValue(range, "identifier", standIn);
  }
}

const JUMP_BEFORE_PARENTHESIS = /(?<![\w.:@$]|def\s+)(?:return|break|next)(?=\()/g;

/** Misreads that can be told from the text alone, and whose stand-in is harmless inside a string. */
export function repairUpFront(standIn: StandIn): void {
  // `return(a) + b` returns the sum: the parentheses group, like those of `p (a) + b`.
  for (const { index: start, 0: keyword } of standIn.text.matchAll(JUMP_BEFORE_PARENTHESIS)) {
    const range = { start, end: start + keyword.length };
    standIn.cover(range, "p", ([name, call]) => {
      if (name?.type !== "identifier") return;
      name.end = range.end;
      if (call?.children[0] === name) call.type = "return";
    });
  }
}
