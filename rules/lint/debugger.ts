import {
  constantName,
  defineRule,
  enclosing,
  findAncestor,
  isConstant,
  isKind,
  isSafeNavigation,
  isString,
  onCalls,
  soleArgument,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const ON_BINDING = ["b", "break", "irb", "pry", "pry_remote", "remote_pry"];
const ON_KERNEL = ["byebug", "debugger", "remote_byebug"];
const ON_PAGE = ["save_and_open_page", "save_and_open_screenshot", "save_page", "save_screenshot"];

/** For each method, the receivers on which it starts a debugger. */
const RECEIVERS = new Map<string, readonly string[]>([
  ...ON_BINDING.map((name) => [name, ["binding", "Kernel.binding"]] as const),
  ...ON_KERNEL.map((name) => [name, ["", "Kernel"]] as const),
  ...ON_PAGE.map((name) => [name, ["", "page"]] as const),
  ["pry", ["", "binding", "Kernel.binding"]],
  ["console", ["binding"]],
  ["jard", [""]],
  ["rescue", ["Pry"]],
]);

const MESSAGE = "Remove this debugging aid.";

export default defineRule({
  name: "Lint/Debugger",
  tier: "gate",
  why: "A breakpoint left in the code stops the program wherever it next runs.",
  bad: "def total\n  binding.pry\n  items.sum\nend",
  good: "def total\n  items.sum\nend",
  calls: {
    ...onCalls(RECEIVERS.keys(), (call, { report }) => {
      const receiver = nameOf(call.receiver);
      if (receiver === null || !RECEIVERS.get(call.method)?.includes(receiver)) return;
      if (!isSafeNavigation(call) && !looksLikeValue(call)) report(withoutBlock(call), MESSAGE);
    }),
    require(call, { report }) {
      if (isString(soleArgument(call), ["debug/open", "debug/start"])) report(call, MESSAGE);
    },
  },
});

function nameOf(receiver: Node | null): string | null {
  if (!receiver) return "";
  if (receiver.kind !== "call") return constantName(receiver);
  if (!receiver.receiver) return receiver.method;
  if (isSafeNavigation(receiver)) return null;
  return isConstant(receiver.receiver, "Kernel") ? `Kernel.${receiver.method}` : null;
}

/** In `log(debugger)` and `debugger.start`, the name is most likely the program's own. */
function looksLikeValue(call: Call): boolean {
  if (call.arguments.length > 0 || call.block) return false;
  if (!findAncestor(call, (outer, child) => outer.kind === "call" && outer.block !== child))
    return false;
  return (
    isKind(call.parent, ["call", "array", "range", "pair"]) || !enclosing(call, ["block", "begin"])
  );
}
