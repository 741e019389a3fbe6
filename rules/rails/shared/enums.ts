import { pairsOf, soleArgument } from "../../../src/lint/index.js";
import type { Call, HashLiteral, Node } from "../../../src/syntax/index.js";

/** What `enum state: values` is given, as Rails had it before 7.0. */
export function enumKeywordsOf(call: Call): HashLiteral | null {
  const argument = soleArgument(call);
  return !call.receiver && argument?.kind === "hash" ? argument : null;
}

/** The `values` of `enum state: values`, with those of its options. */
export function keywordValuesOf(call: Call): Node[] {
  const keywords = enumKeywordsOf(call);
  return keywords ? pairsOf(keywords).map(({ value }) => value) : [];
}

/** The `values` of `enum :state, values`. */
export function positionalValuesOf(call: Call): Node | null {
  return call.receiver ? null : (call.arguments[1] ?? null);
}
