import type { Kind, Node, NodeOf } from "../src/syntax/index.js";
import { printPrefixed, printSuper, printYield } from "./arguments.js";
import { printArray } from "./arrays.js";
import { printAsTyped, printHeredoc } from "./as-typed.js";
import {
  printAssignment,
  printConstantTarget,
  printMultipleAssignment,
  printTargets,
} from "./assignments.js";
import { printBlock, printLambda } from "./blocks.js";
import type { Doc } from "./builders.js";
import { printCall, printConstant } from "./calls.js";
import { printCase, printIn, printWhen } from "./cases.js";
import { printIf } from "./conditionals.js";
import type { Context } from "./context.js";
import {
  printAlias,
  printClass,
  printDef,
  printModule,
  printSingletonClass,
  printUndef,
} from "./definitions.js";
import { printHash, printPair } from "./hashes.js";
import { printJump } from "./jumps.js";
import { printFor, printWhile } from "./loops.js";
import { printInteger } from "./numbers.js";
import { printBinary, printDefined, printRange } from "./operators.js";
import { printParameter, printParameters } from "./parameters.js";
import { printHook, printParentheses } from "./parentheses.js";
import {
  printAlternatives,
  printArrayPattern,
  printCapture,
  printHashPattern,
  printPatternMatch,
} from "./patterns.js";
import { printRegexp } from "./regexps.js";
import { printBegin, printElseOrEnsure, printRescue, printRescueModifier } from "./rescues.js";
import { printProgram, printStatements } from "./statements.js";
import {
  printConcatenation,
  printInterpolation,
  printShell,
  printString,
  printSymbol,
  printText,
} from "./strings.js";

type Printer<N> = (node: N, context: Context) => Doc;

const printName = (node: { name: { text: string } }): Doc => node.name.text;
const printToken = (node: { text: string }): Doc => node.text;
const printKind = (node: Node): Doc => node.kind;

/** The mapped type makes a missing kind a compile error. */
const PRINTERS: { [K in Kind]: Printer<NodeOf<K>> } = {
  alias: printAlias,
  alternativePattern: printAlternatives,
  array: printArray,
  arrayPattern: printArrayPattern,
  assignment: printAssignment,
  backReference: printName,
  begin: printBegin,
  block: printBlock,
  blockPass: (node, context) => printPrefixed("&", node.value, context),
  body: printStatements,
  break: printJump,
  call: printCall,
  capturePattern: printCapture,
  case: printCase,
  caseIn: printCase,
  class: printClass,
  classVariable: printName,
  concatenation: printConcatenation,
  constant: printConstant,
  constantTarget: printConstantTarget,
  def: printDef,
  defined: printDefined,
  doubleSplat: (node, context) => printPrefixed("**", node.value, context),
  else: printElseOrEnsure,
  ensure: printElseOrEnsure,
  false: printKind,
  float: printToken,
  for: printFor,
  forwardedArguments: () => "...",
  globalVariable: printName,
  hash: printHash,
  hashPattern: printHashPattern,
  heredoc: printHeredoc,
  hook: printHook,
  if: printIf,
  imaginary: printToken,
  in: printIn,
  instanceVariable: printName,
  integer: printInteger,
  interpolation: printInterpolation,
  lambda: printLambda,
  local: printName,
  logical: printBinary,
  module: printModule,
  multipleAssignment: printMultipleAssignment,
  next: printJump,
  nil: printKind,
  operatorAssignment: printAssignment,
  pair: (node, context) => printPair(node, "asTyped", context),
  parameter: printParameter,
  parameters: printParameters,
  parentheses: printParentheses,
  patternMatch: printPatternMatch,
  pin: (node, context) => printPrefixed("^", node.value, context),
  program: printProgram,
  range: printRange,
  rational: printToken,
  redo: printKind,
  regexp: printRegexp,
  rescue: printRescue,
  rescueModifier: printRescueModifier,
  retry: printKind,
  return: printJump,
  self: printKind,
  shell: printShell,
  singletonClass: printSingletonClass,
  sourceKeyword: printToken,
  splat: (node, context) => printPrefixed("*", node.value, context),
  string: printString,
  super: printSuper,
  symbol: printSymbol,
  targets: printTargets,
  text: printText,
  true: printKind,
  undef: printUndef,
  variableTarget: printName,
  verbatim: printAsTyped,
  when: printWhen,
  while: printWhile,
  yield: printYield,
};

export const KINDS = Object.keys(PRINTERS) as Kind[];

export function printNode(node: Node, context: Context): Doc {
  return (PRINTERS[node.kind] as Printer<Node>)(node, context);
}
