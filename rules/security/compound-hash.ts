import {
  defineRule,
  isCall,
  isSymbol,
  METHOD_DEFINERS,
  onCalls,
  parametersOf,
  soleArgument,
  walk,
  type Context,
} from "../../src/lint/index.js";
import type { Block, Def, Node } from "../../src/syntax/index.js";

const COMBINATORS = ["^", "+", "*", "|"];

export default defineRule({
  name: "Security/CompoundHash",
  tier: "gate",
  why: "Hash values mixed by hand collide easily. `Array#hash` mixes them well.",
  bad: "def hash\n  name.hash ^ age.hash\nend",
  good: "def hash\n  [name, age].hash\nend",
  nodes: {
    def(def, context) {
      if (def.name.text === "hash") checkMethod(def, context);
    },
  },
  calls: {
    ...onCalls(METHOD_DEFINERS, (call, context) => {
      const { receiver, block } = call;
      if (!receiver && block && isSymbol(soleArgument(call), "hash")) checkMethod(block, context);
    }),
    hash(call, { report }) {
      if (!isCall(call, null, { arguments: 0, safeNavigation: false })) return;
      if (call.receiver?.kind !== "array") return;
      const { elements } = call.receiver;
      if (elements.length === 1) report(call, "One value needs no array around it to be hashed.");
      for (const element of elements.filter((node) => isCall(node, "hash", { arguments: 0 }))) {
        report(element, "The array hashes its elements itself.");
      }
    },
  },
});

function checkMethod(method: Def | Block, { report }: Context): void {
  if (parametersOf(method).length > 0) return;
  walk(method, (node) => {
    if (!isCombination(node)) return true;
    report(node, "Put the values in an array, and hash that.");
    return false;
  });
}

function isCombination(node: Node): boolean {
  if (node.kind === "operatorAssignment")
    return COMBINATORS.includes(node.operator.text.slice(0, -1));
  return isCall(node, COMBINATORS, { arguments: 1, safeNavigation: false });
}
