// Prism knows the grammars of Ruby 3.3 and later. What came before that is told from its tree.

import { isSafeNavigation } from "./fixes/effects.js";
import type { NodeType } from "./prism/layouts.js";
import type { Diagnostic } from "./prism/parse.js";
import type { PrismNode } from "./prism/tree.js";
import { nodesOf } from "./program.js";
import { dialectFor, readAs, type Reading } from "./reading.js";

type Test = (node: PrismNode, source: string) => boolean;
type Feature = [type: NodeType, since: number, name: string, test?: Test];

const isAnonymous: Test = ({ children }) => !children[0];
const passes =
  (type: NodeType): Test =>
  ({ children }, source) =>
    children.some((child) => child?.type === type && isAnonymous(child, source));
const isEndless: Test = ({ children, end }) =>
  children[2]?.type === "Statements" && children[2].end === end;
const isSquiggly: Test = (_, source) => source.startsWith("<<~");

const FEATURES: Feature[] = [
  ["RequiredKeywordParameter", 2.1, "A required keyword parameter"],
  ["Rational", 2.1, "A rational literal"],
  ["Imaginary", 2.1, "An imaginary literal"],
  [
    "Assoc",
    2.2,
    "A quoted label",
    ({ children: [key] }, source) => key?.type === "Symbol" && /^["']/.test(source),
  ],
  ["Call", 2.3, "`&.`", isSafeNavigation],
  ["String", 2.3, "A `<<~` heredoc", isSquiggly],
  ["InterpolatedString", 2.3, "A `<<~` heredoc", isSquiggly],
  [
    "Block",
    2.5,
    "`rescue` or `ensure` in a block",
    ({ children }) => children[1]?.type === "Begin",
  ],
  ["Range", 2.6, "A range without an end", ({ children }) => !children[1]],
  ["Range", 2.7, "A range without a start", isAnonymous],
  ["CaseMatch", 2.7, "`case` with `in`"],
  ["MatchPredicate", 2.7, "Matching a pattern with `in`"],
  ["ForwardingParameter", 2.7, "`...` as a parameter"],
  ["NoKeywordsParameter", 2.7, "`**nil`"],
  ["MatchRequired", 3.0, "Matching a pattern with `=>`"],
  ["FindPattern", 3.0, "A find pattern"],
  ["Def", 3.0, "An endless method", isEndless],
  ["Def", 3.1, "A command as the body of an endless method", isEndlessCommand],
  [
    "Assoc",
    3.1,
    "A key without a value",
    ({ children: [, value] }) =>
      value?.type === "Implicit" && value.children[0]?.type !== "LocalVariableTarget",
  ],
  ["BlockParameter", 3.1, "An anonymous `&`", ({ value }) => value === ""],
  ["PinnedExpression", 3.1, "Pinning an expression"],
  ["PinnedVariable", 3.1, "Pinning anything but a local", (_, source) => /^\^\s*[@$]/.test(source)],
  ["Arguments", 3.2, "Passing an anonymous `*`", passes("Splat")],
  ["Array", 3.2, "Passing an anonymous `*`", passes("Splat")],
  ["KeywordHash", 3.2, "Passing an anonymous `**`", passes("AssocSplat")],
  ["Hash", 3.2, "Passing an anonymous `**`", passes("AssocSplat")],
];

function isEndlessCommand(def: PrismNode, source: string): boolean {
  const call = def.children[2]?.children[0];
  const list = call?.type === "Call" && /^\w+[?!]?$/.test(call.value) ? call.children[1] : null;
  return isEndless(def, source) && list?.end === def.end;
}

/** The syntax that this version of Ruby does not have yet, in source order. */
export function findNewerSyntax(reading: Reading, rubyVersion: number): Diagnostic[] {
  const target = `Ruby ${rubyVersion.toFixed(1)}`;
  const dialect = dialectFor(rubyVersion);
  const error = Number(reading.version) > Number(dialect) && readAs(reading.text, dialect).error;
  if (error) return [{ ...error, message: `${target} cannot read this: ${error.message}` }];

  const missing = FEATURES.filter(([, since]) => since > rubyVersion);
  if (missing.length === 0) return [];
  const types = new Set(missing.map(([type]) => type));
  const found = nodesOf(reading).flatMap((node) => {
    if (!types.has(node.type)) return [];
    const { start, end } = node;
    const source = reading.text.slice(start, end);
    const feature = missing.findLast(
      ([type, , , test]) => type === node.type && (test?.(node, source) ?? true),
    );
    if (!feature) return [];
    const [, since, name] = feature;
    return {
      start,
      end,
      message: `${name} needs Ruby ${since.toFixed(1)}, but the target is ${target}.`,
    };
  });
  return found.sort((one, other) => one.start - other.start);
}
