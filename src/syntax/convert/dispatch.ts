import { unexpected, type Concrete } from "../concrete/node.js";
import type { Node } from "../nodes/index.js";
import { convertAssignment, convertOperatorAssignment } from "./assignments.js";
import { convertLambda } from "./blocks.js";
import { convertHook, convertParentheses } from "./bodies.js";
import { convertChain, convertJump, convertSuper, convertYield } from "./calls.js";
import { convertArray, convertHash, convertPair, convertPrefixedArgument } from "./collections.js";
import { convertCase, convertIf, convertIfModifier, convertTernary } from "./conditionals.js";
import type { Context, Converter } from "./context.js";
import {
  convertAlias,
  convertClass,
  convertDef,
  convertModule,
  convertSingletonClass,
  convertUndef,
} from "./definitions.js";
import { NONE } from "./link.js";
import { convertFor, convertWhile, convertWhileModifier } from "./loops.js";
import { convertNumber } from "./numbers.js";
import { convertOperators } from "./operators.js";
import { convertCaseIn, convertPatternMatch } from "./patterns.js";
import { convertBegin, convertRescueModifier } from "./rescues.js";
import {
  convertCharacter,
  convertConcatenation,
  convertHeredoc,
  convertPlainSymbol,
  convertQuotedSymbol,
  convertRegexp,
  convertShell,
  convertString,
  convertWordArray,
} from "./strings.js";
import { convertConstant, convertIdentifier, convertSigilVariable } from "./variables.js";

function leaf(
  kind: "nil" | "true" | "false" | "self" | "redo" | "retry" | "forwardedArguments" | "verbatim",
): Converter {
  return ({ start, end }) => ({ kind, start, end, parent: null, children: NONE });
}

/** By the grammar's name for a node. */
const CONVERTERS = new Map<string, Converter>(
  Object.entries({
    alias: convertAlias,
    array: convertArray,
    assignment: convertAssignment,
    begin: convertBegin,
    begin_block: convertHook,
    binary: convertOperators,
    block_argument: convertPrefixedArgument,
    break: convertJump,
    call: convertChain,
    case: convertCase,
    case_match: convertCaseIn,
    chained_string: convertConcatenation,
    character: convertCharacter,
    class: convertClass,
    class_variable: convertSigilVariable,
    complex: convertNumber,
    conditional: convertTernary,
    constant: convertConstant,
    delimited_symbol: convertQuotedSymbol,
    element_reference: convertChain,
    encoding: convertIdentifier,
    end_block: convertHook,
    false: leaf("false"),
    file: convertIdentifier,
    float: convertNumber,
    for: convertFor,
    forward_argument: leaf("forwardedArguments"),
    global_variable: convertSigilVariable,
    hash: convertHash,
    hash_splat_argument: convertPrefixedArgument,
    heredoc_beginning: convertHeredoc,
    identifier: convertIdentifier,
    if: convertIf,
    if_modifier: convertIfModifier,
    instance_variable: convertSigilVariable,
    integer: convertNumber,
    lambda: convertLambda,
    line: convertIdentifier,
    match_pattern: convertPatternMatch,
    method: convertDef,
    module: convertModule,
    next: convertJump,
    nil: leaf("nil"),
    operator_assignment: convertOperatorAssignment,
    pair: convertPair,
    parenthesized_statements: convertParentheses,
    range: convertOperators,
    rational: convertNumber,
    redo: leaf("redo"),
    regex: convertRegexp,
    rescue_modifier: convertRescueModifier,
    retry: leaf("retry"),
    return: convertJump,
    scope_resolution: convertChain,
    self: leaf("self"),
    simple_symbol: convertPlainSymbol,
    singleton_class: convertSingletonClass,
    singleton_method: convertDef,
    splat_argument: convertPrefixedArgument,
    string: convertString,
    string_array: convertWordArray,
    subshell: convertShell,
    super: convertSuper,
    symbol_array: convertWordArray,
    test_pattern: convertPatternMatch,
    true: leaf("true"),
    unary: convertOperators,
    undef: convertUndef,
    unless: convertIf,
    unless_modifier: convertIfModifier,
    until: convertWhile,
    until_modifier: convertWhileModifier,
    verbatim: leaf("verbatim"),
    while: convertWhile,
    while_modifier: convertWhileModifier,
    yield: convertYield,
  }),
);

export function dispatch(node: Concrete, context: Context): Node {
  return (CONVERTERS.get(node.type) ?? unexpected)(node, context);
}
