import { blockParameterNames, isCall } from "../../../src/lint/index.js";
import type { Block, Call } from "../../../src/syntax/index.js";

export const GEMSPECS = /\.gemspec$/;

/** The block of `Gem::Specification.new do |spec|`, and the name of its parameter. */
export function specificationOf(call: Call): { block: Block; name: string } | null {
  if (!call.block || !isCall(call, "new", { receiver: "Gem::Specification", arguments: 0 }))
    return null;
  const [name] = blockParameterNames(call.block) ?? [];
  return name === undefined ? null : { block: call.block, name };
}
