import { isCall, isConstant, type Names } from "../../../src/lint/index.js";
import type { Node } from "../../../src/syntax/index.js";

export const SPEC_PATHS = /_spec\.rb$|(?:^|\/)spec\//;
export const FACTORY_PATHS =
  /(?:^|\/)(?:spec\/factories(?:\.rb$|\/)|features\/support\/factories\/)/;

export const GROUPS: ReadonlySet<string> = new Set(
  `describe context feature example_group xdescribe xcontext xfeature fdescribe
  fcontext ffeature`.split(/\s+/),
);

export const EXAMPLES = `it specify example scenario its fit fspecify fexample fscenario focus xit
  xspecify xexample xscenario skip pending`.split(/\s+/);

export const SHARED_GROUPS = ["shared_examples", "shared_examples_for", "shared_context"];

/** A call of one of RSpec's `methods` with a block, bare or on `RSpec`. */
export function isGroup(node: Node | null, methods: Names): boolean {
  return (
    isCall(node, methods, { block: true }) && (!node.receiver || isConstant(node.receiver, "RSpec"))
  );
}
