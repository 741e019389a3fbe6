import {
  COMPARISON_METHODS,
  defineRule,
  isCall,
  isKind,
  isSame,
  VARIABLE_KINDS,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const MESSAGE = "This assigns a value to itself.";

export default defineRule({
  name: "Lint/SelfAssignment",
  tier: "gate",
  why: "Assigning something to itself does nothing. One side is usually a typo.",
  bad: "@name = @name",
  good: "@name = name",
  nodes: {
    assignment(node, { report }) {
      if (reads(node.value, node.target)) report(node, MESSAGE);
    },
    operatorAssignment(node, { report }) {
      const { target, operator, value } = node;
      if (operator.text !== "||=" && operator.text !== "&&=") return;
      const isSelf =
        target.kind === "call"
          ? calls(value, target, target.method, target.arguments)
          : reads(value, target);
      if (isSelf) report(node, MESSAGE);
    },
    multipleAssignment(node, { report }) {
      const {
        target: { elements: targets },
        value,
      } = node;
      if (value.kind !== "array" || value.elements.length !== targets.length) return;
      const isSelf = targets.every(
        (target, index) => target.kind === "variableTarget" && reads(value.elements[index], target),
      );
      if (isSelf) report(node, MESSAGE);
    },
    call(call, { report }) {
      const value = call.arguments.at(-1);
      if (
        value?.kind !== "call" ||
        !call.method.endsWith("=") ||
        COMPARISON_METHODS.has(call.method)
      )
        return;
      if (calls(value, call, call.method.slice(0, -1), call.arguments.slice(0, -1)))
        report(call, MESSAGE);
    },
  },
});

function reads(value: Node | undefined, target: Node): boolean {
  if (target.kind === "variableTarget")
    return isKind(value, VARIABLE_KINDS) && value.name.text === target.name.text;
  if (
    target.kind !== "constantTarget" ||
    value?.kind !== "constant" ||
    value.name.text !== target.name.text
  )
    return false;
  return target.scope
    ? isSame(target.scope, value.scope)
    : !value.scope && !target.operator === !value.operator;
}

/** Whether `value` calls the reader that goes with the writer. A key that is a call may vary. */
function calls(value: Node, writer: Call, reader: string, keys: readonly Node[]): boolean {
  if (!isCall(value, reader, { arguments: keys.length, block: false })) return false;
  if (!isSame(value.receiver, writer.receiver)) return false;
  return keys.every((key, index) => key.kind !== "call" && isSame(key, value.arguments[index]));
}
