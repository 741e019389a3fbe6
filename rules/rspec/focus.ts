import {
  defineRule,
  enclosingDef,
  findOption,
  isCall,
  isConstant,
  literalText,
  onCalls,
  optionsOf,
  removeArgument,
  removeElement,
  replace,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { EXAMPLES, FACTORY_PATHS, GROUPS, SHARED_GROUPS, SPEC_PATHS } from "./shared/language.js";

const FOCUSED = /^f(describe|context|feature|it|specify|example|scenario|ocus)$/;
const MESSAGE = "Take the focus off, or no other example runs.";

export default defineRule({
  name: "RSpec/Focus",
  tier: "advice",
  fix: "unsafe",
  why: "While one example or group has the focus, RSpec skips all the others, and a build that ran one test passes.",
  bad: 'fit "totals the cart" do\n  expect(cart.total).to eq(30)\nend',
  good: 'it "totals the cart" do\n  expect(cart.total).to eq(30)\nend',
  fixSafety: "Always unsafe: other examples then run, and the focus may be work in progress.",
  example: { path: "spec/cart_spec.rb" },
  paths: SPEC_PATHS,
  excludedPaths: FACTORY_PATHS,
  calls: onCalls([...GROUPS, ...SHARED_GROUPS, ...EXAMPLES], (call, context) => {
    if (call.receiver && !isConstant(call.receiver, "RSpec")) return;
    const isReceiver = isCall(call.parent, null) && call.parent.receiver === call;
    if ((isReceiver && !call.block) || enclosingDef(call)) return;
    if (!FOCUSED.test(call.method)) return checkMetadata(call, context);
    const fix = call.method === "focus" ? null : replace(call.name, call.method.slice(1));
    context.report(withoutBlock(call), MESSAGE, fix);
  }),
});

function checkMetadata(call: Call, { report }: Context): void {
  const tag = call.arguments.find((one) => one.kind === "symbol" && literalText(one) === "focus");
  if (tag) return report(tag, MESSAGE, removeArgument(call, tag));
  const options = optionsOf(call);
  const pair = findOption(call, "focus");
  if (!options || options !== call.arguments.at(-1) || pair?.value.kind !== "true") return;
  const isAlone = options.elements.length === 1;
  report(
    pair,
    MESSAGE,
    isAlone ? removeArgument(call, options) : removeElement(pair, options.elements),
  );
}
