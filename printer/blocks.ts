import type { Block, Call, Lambda, Parameters, Super, Token } from "../src/syntax/index.js";
import { isCommand } from "../src/syntax/query/index.js";
import { delimitersOf, type Delimiters } from "./block-delimiters.js";
import { breakParent, group, ifBreak, indent, line, softline, type Doc } from "./builders.js";
import type { Context } from "./context.js";
import { printBlockParameters, printParameters } from "./parameters.js";
import { printClauses } from "./rescues.js";

const WORDS: Record<Delimiters, { open: Doc; close: Doc; inEmpty: Doc }> = {
  braces: { open: "{", close: "}", inEmpty: softline },
  do: { open: "do", close: "end", inEmpty: line },
  either: { open: ifBreak("do", "{"), close: ifBreak("end", "}"), inEmpty: softline },
};

export function printBlockOf({ block }: Call | Super, context: Context): Doc {
  return block ? context.print(block) : "";
}

export function printBlock(node: Block, context: Context): Doc {
  const { parameters, parent } = node;
  const words = WORDS[delimitersOf(node)];
  const pipes = parameters ? printPipes(node.open, parameters, context) : "";
  const body = printClauses(node, (parameters ?? node.open).end, context, line);
  const belongsToCommand = parent?.kind === "call" && isCommand(parent);
  return group([
    " ",
    words.open,
    pipes,
    body,
    body === "" && !parameters ? words.inEmpty : line,
    words.close,
    belongsToCommand ? breakParent : "",
  ]);
}

function printPipes(open: Token, parameters: Parameters, context: Context): Doc {
  const gap = context.comments.gap(open.end, parameters.start, " ");
  const pipes = printBlockParameters(parameters, context);
  return gap === " " ? [gap, pipes] : indent([gap, pipes]);
}

export function printLambda(node: Lambda, context: Context): Doc {
  const { block } = node;
  const { parameters } = block;
  const words = WORDS[delimitersOf(block)];
  const isEmpty =
    !parameters ||
    (parameters.children.length === 0 && !context.comments.has(parameters.start, parameters.end));
  const list = isEmpty ? "" : printParameters(parameters, context);
  const body = printClauses(block, block.open.end, context, line);
  return group(["->", list, " ", words.open, body, body === "" ? softline : line, words.close]);
}
