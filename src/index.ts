// The public API. A name that is exported here stays for good; test/api.test.ts pins them.
// Prettier loads this file on every save, so the engine and the rules load only when asked for.

import type { Rule } from "./lint/rule.js";
import type { FixOptions, FixResult, LintOptions, LintResult } from "./check/api.js";
import { formatText } from "./format/format.js";
import { loadParsers } from "./project/parsers.js";
import type { FormatOptions } from "./format/options.js";

export { default, defaultOptions, languages, options, parsers, printers } from "./plugin/index.js";
export * from "./deprecated.js";
export {
  between,
  blockParameterNames,
  branchBodies,
  chainRoot,
  chainedCall,
  constantName,
  defineRule,
  enclosing,
  enclosingDef,
  findAll,
  findAncestor,
  findNode,
  findOption,
  hasBlock,
  insertAfter,
  insertBefore,
  isCall,
  isCommand,
  isCondition,
  isConstant,
  isInteger,
  isKernelCall,
  isKind,
  isLiteral,
  isLocal,
  isSafeNavigation,
  isSame,
  isSetter,
  isString,
  isSymbol,
  isValueUsed,
  lastStatement,
  literalText,
  needsParentheses,
  onCalls,
  onNodes,
  operandText,
  parametersOf,
  remove,
  removeArgument,
  removeStatement,
  replace,
  replaceExpression,
  soleArgument,
  soleStatement,
  span,
  symbolProcOf,
  unsafe,
  withoutBlock,
  withoutParentheses,
  wrap,
} from "./lint/index.js";
export type {
  CallShape,
  Conditional,
  Context,
  Correction,
  Directive,
  Edit,
  Fix,
  Handler,
  Matched,
  Names,
  Precedence,
  ProjectFacts,
  ProjectFiles,
  Rule,
  Setting,
  Severity,
  Tier,
} from "./lint/index.js";
export type { FixOptions, FixResult, LintOptions, LintResult } from "./check/api.js";
export { RefusalError, RubySyntaxError } from "./format/errors.js";
export type { Location, Offense } from "./lint/offense.js";
export type { FormatOptions } from "./format/options.js";
export type * from "./syntax/nodes/index.js";
export type { Lines, Position, Tree } from "./syntax/index.js";

/** Rejects with `RubySyntaxError` for invalid Ruby, and `RefusalError` for a text to leave alone. */
export async function format(text: string, options?: FormatOptions): Promise<string> {
  await loadParsers();
  return formatText(text, options);
}

export async function lint(text: string, options: LintOptions = {}): Promise<LintResult> {
  return (await loadEngine(options.path)).lintText(text, options);
}

/** Applies fixes and formats, until nothing changes. */
export async function fix(text: string, options: FixOptions = {}): Promise<FixResult> {
  return (await loadEngine(options.path)).fixText(text, options);
}

/** Rejects with every case that the rule fails. `origin` names the cases in that message. */
export async function testRule(rule: Rule, cases: string, origin = "cases"): Promise<void> {
  await (await loadEngine()).checkRule(rule, cases, origin);
}

/**
 * The engine brings its own parsers. Under `tsx` in a CommonJS project, `import()` gives a second
 * copy of each module that this one imports, and the parsers have to be started in that copy.
 */
async function loadEngine(path = ""): Promise<typeof import("./api-engine.js")> {
  const engine = await import("./api-engine.js");
  await engine.loadParsersFor({ path });
  return engine;
}
