import {
  defineRule,
  findOption,
  isCall,
  isSymbol,
  onCalls,
  walk,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";
import { FACTORY_PATHS, SPEC_PATHS } from "./shared/language.js";

const EXAMPLES = `it specify example scenario its fit fspecify fexample fscenario focus xit
  xspecify xexample xscenario skip pending`.split(/\s+/);

const EXPECTATIONS = new Set(
  `expect is_expected are_expected expect_any_instance_of should should_not
  should_receive should_not_receive`.split(/\s+/),
);

export default defineRule({
  name: "RSpec/MultipleExpectations",
  tier: "named",
  why: "An example stops at its first failed expectation, which hides the rest. Split it, or use `aggregate_failures`.",
  bad: 'it "signs up" do\n  expect(user).to be_valid\n  expect(mail).to be_sent\nend',
  good: 'it "signs up", :aggregate_failures do\n  expect(user).to be_valid\n  expect(mail).to be_sent\nend',
  differs: "An example whose block uses `_1` is checked too.",
  example: { path: "spec/user_spec.rb" },
  paths: SPEC_PATHS,
  excludedPaths: FACTORY_PATHS,
  calls: onCalls(EXAMPLES, (example, { report }) => {
    if (example.receiver || !example.block) return;
    const count = countExpectations(example);
    if (count <= 1 || aggregatesFailures(example)) return;
    report(withoutBlock(example), `This example has ${count} expectations; the limit is 1.`);
  }),
});

function countExpectations(example: Call): number {
  let count = 0;
  walk(example, (node) => {
    const isAggregate = isCall(node, "aggregate_failures", { receiver: false, block: true });
    if (isAggregate || isCall(node, EXPECTATIONS, { receiver: false })) count++;
    return !isAggregate;
  });
  return count;
}

/** The nearest example or group that has the metadata decides. */
function aggregatesFailures(example: Call): boolean {
  for (let node: Node | null = example; node; node = node.parent) {
    if (!isCall(node, null, { block: true })) continue;
    if (node.arguments.some((value) => isSymbol(value, "aggregate_failures"))) return true;
    const option = findOption(node, "aggregate_failures");
    if (option) return option.value.kind === "true";
  }
  return false;
}
