import { childOfType, type Concrete, type ConcreteTree } from "../concrete/node.js";
import { Lines } from "../lines.js";
import type { Comment, Program, Range } from "../nodes/index.js";
import type { StandIn } from "../repair/stand-in.js";
import type { Tree } from "../tree.js";
import { PENDING_BODY, convertBody } from "./bodies.js";
import { Context } from "./context.js";
import { dispatch } from "./dispatch.js";
import { NONE, link } from "./link.js";

export function convertProgram(
  concrete: ConcreteTree,
  heredocBodies: ReadonlyMap<number, Concrete>,
  standIn: StandIn,
  itIsMethod: boolean,
): Tree {
  const text = standIn.original;
  const data = dataOf(concrete.root, text);
  const program: Program = {
    kind: "program",
    start: 0,
    end: text.length,
    parent: null,
    children: NONE,
    body: PENDING_BODY,
    data,
  };
  const context = new Context(standIn, program, heredocBodies, dispatch, itIsMethod);
  program.body = convertBody(concrete.root, 0, context);
  link(program);
  return {
    text,
    lines: new Lines(text),
    program,
    comments: concrete.comments.map((comment) => commentOf(comment, text)),
    heredocs: context.heredocs.sort((a, b) => a.content.start - b.content.start),
  };
}

function dataOf(root: Concrete, text: string): Range | null {
  const rest = childOfType(root, "uninterpreted");
  return (
    rest && { start: text.lastIndexOf("__END__", rest.start - "__END__".length), end: text.length }
  );
}

function commentOf({ start, end }: Range, text: string): Comment {
  let before = start - 1;
  while (text[before] === " " || text[before] === "\t") before--;
  return {
    start,
    end,
    text: text.slice(start, end),
    form: text[start] === "#" ? "line" : "block",
    ownLine: before < 0 || text[before] === "\n",
  };
}
