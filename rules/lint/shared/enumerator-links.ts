import {
  blockParameterNames,
  hasBlock,
  isCall,
  remove,
  span,
  withoutBlock,
  type Edit,
} from "../../../src/lint/index.js";
import type { Block, Call, Range } from "../../../src/syntax/index.js";

/** Whether the block takes one plain parameter, or reads only `it` or `_1`. */
export function takesOneArgument(block: Block): boolean {
  if (block.implicit) return blockParameterNames(block)?.length === 1;
  const { elements = [], locals = [] } = block.parameters ?? {};
  const [first] = elements;
  if (elements.length !== 1 || locals.length > 0) return false;
  return first?.kind === "parameter" && first.form === "required";
}

/** From the method's name to the end of its arguments. */
export function selectorRange(call: Call): Range {
  return span(call.name, withoutBlock(call));
}

/** Hands the call's block to the call before it; null when that one cannot take it. */
export function dropLink(call: Call): Edit | null {
  const { receiver } = call;
  if (!isCall(receiver, null, { receiver: true }) || hasBlock(receiver)) return null;
  return remove({ start: receiver.end, end: withoutBlock(call).end });
}
