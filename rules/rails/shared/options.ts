import { literalText, pairsOf, removeElement, type Edit } from "../../../src/lint/index.js";
import type { Call, HashLiteral, Pair } from "../../../src/syntax/index.js";

/** Unlike `findPair`, it takes a string for the key too. */
export function findNamedPair(options: HashLiteral, name: string): Pair | null {
  return pairsOf(options).find(({ key }) => literalText(key) === name) ?? null;
}

/** Removes a pair from the arguments of a call, and with the last pair its hash. */
export function removeOption(call: Call, options: HashLiteral, pair: Pair): Edit {
  return options.elements.length > 1
    ? removeElement(pair, options.elements)
    : removeElement(options, call.arguments);
}
