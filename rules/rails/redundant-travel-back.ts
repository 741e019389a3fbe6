import {
  defineRule,
  findAncestor,
  isCall,
  isPlainStatement,
  isSafeNavigation,
  removeStatement,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { copTakesForBlockOf } from "./shared/cop-blocks.js";
import { TEST_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/RedundantTravelBack",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Since Rails 5.2, the clock is put back at the end of each test.",
  bad: "def teardown\n  travel_back\nend",
  good: "def teardown\nend",
  fixSafety:
    "Always unsafe: the rest of the teardown then runs at the stubbed time. Under RSpec, only the example groups that rspec-rails sets up put the clock back.",
  differs:
    "The fix removes the call alone, not its whole line, and only where it is a bare statement.",
  example: { path: "test/models/order_test.rb" },
  paths: TEST_PATHS,
  requires: { railties: ">= 5.2" },
  calls: {
    travel_back(call, { report, tree }) {
      if (isSafeNavigation(call) || !findAncestor(call, isTeardown)) return;
      const isBare = isCall(call, null, { receiver: false, arguments: 0, block: false });
      const fix = isBare && isPlainStatement(call) ? removeStatement(call, tree) : null;
      report(withoutBlock(call), "Rails puts the clock back after each test.", fix);
    },
  },
});

function isTeardown(node: Node): boolean {
  if (node.kind === "def") return node.name.text === "teardown" && !node.receiver;
  return copTakesForBlockOf(node, "after");
}
