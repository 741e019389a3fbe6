import {
  argumentsRange,
  blockParameterNames,
  blockPassOf,
  defineRule,
  findNode,
  insertAfter,
  isCall,
  isConstant,
  isLocal,
  isSafeNavigation,
  isSymbol,
  plainArguments,
  replace,
  soleArgument,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";

const LOADERS = ["require", "require_relative"];
const MESSAGE = "These files load in no fixed order. Add `sort`.";

export default defineRule({
  name: "Lint/NonDeterministicRequireOrder",
  tier: "gate",
  fix: "unsafe",
  maxRuby: 2.7,
  why: "Before Ruby 3.0, `Dir` lists files in the order of the file system, so they load in another order on another machine.",
  bad: 'Dir["support/*.rb"].each { |file| require file }',
  good: 'Dir["support/*.rb"].sort.each { |file| require file }',
  fixSafety:
    "Always unsafe: the files may load in another order than they did, and one may depend on another.",
  calls: {
    each(call, { report }) {
      const { receiver } = call;
      if (!isCall(receiver, ["[]", "glob"], { receiver: "Dir" }) || !requiresEach(call)) return;
      if (isSafeNavigation(receiver)) return;
      report(withoutBlock(call), MESSAGE, insertAfter(receiver, ".sort"));
    },
    glob(call, { report, text }) {
      const patterns = argumentsRange({ arguments: plainArguments(call) });
      if (!patterns || !isConstant(call.receiver, "Dir") || !requiresEach(call)) return;
      const blockPass = blockPassOf(call);
      const sorted = `(${text(patterns)}).sort.each${blockPass ? `(${text(blockPass)})` : ""}`;
      const range = withoutBlock(call);
      report(range, MESSAGE, replace({ start: call.name.end, end: range.end }, sorted));
    },
  },
});

function requiresEach(call: Call): boolean {
  if (isSafeNavigation(call)) return false;
  if (!call.block) {
    const method = blockPassOf(call)?.value;
    return isCall(method, "method", { receiver: false }) && isSymbol(soleArgument(method), LOADERS);
  }
  const names = blockParameterNames(call.block);
  if (names?.length !== 1) return false;
  return !!findNode(
    call.block.body,
    (node) => isCall(node, LOADERS, { receiver: false }) && isLocal(soleArgument(node), names[0]),
  );
}
