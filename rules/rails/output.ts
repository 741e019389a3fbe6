import {
  defineRule,
  hasBlock,
  isAmong,
  isConstant,
  isKind,
  isSafeNavigation,
  onCalls,
  replace,
  span,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const PRINTERS = ["puts", "print", "p", "pp", "ap", "pretty_print"];
const WRITERS = ["write", "syswrite", "binwrite", "write_nonblock"];

export default defineRule({
  name: "Rails/Output",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "What an application prints has no level, time or request, and may reach no log at all. It is often left over from debugging.",
  bad: 'puts "Charged the card"',
  good: 'Rails.logger.info "Charged the card"',
  fixSafety:
    "Always unsafe: the text goes to the log, and only at the debug level. The call's value changes, and `Rails.logger` is `nil` early in a boot.",
  differs: "There is no fix where several things are printed, as the logger takes only one.",
  paths: /(?:(?:^|\/)(?:app|config|lib)|^db)\/.*\.rb$/,
  calls: {
    ...onCalls(PRINTERS, (call, context) => {
      if (!call.receiver) check(call, context);
    }),
    ...onCalls(WRITERS, (call, context) => {
      if (isStandardStream(call.receiver) && !isSafeNavigation(call)) check(call, context);
    }),
  },
});

function isStandardStream(node: Node | null): boolean {
  if (node?.kind === "globalVariable") return isAmong(node.name.text, ["$stdout", "$stderr"]);
  return isConstant(node, ["STDOUT", "STDERR"]);
}

function check(call: Call, { report, text }: Context): void {
  if (mayBuildMarkup(call)) return;
  const name = span(call, call.name);
  const fix = fitsLogger(call) ? replace(name, "Rails.logger.debug") : null;
  report(name, `Use \`Rails.logger\`, not \`${text(name)}\`.`, fix);
}

/** In a view component, `p` makes a paragraph: it has a block or attributes, or is handed on. */
function mayBuildMarkup(call: Call): boolean {
  return (
    call.parent?.kind === "call" ||
    hasBlock(call) ||
    call.arguments.some(({ kind }) => kind === "hash")
  );
}

function fitsLogger({ parent, arguments: [first, second] }: Call): boolean {
  if (parent?.kind === "pair" && parent.form === "shorthand") return false;
  return !second && !isKind(first, ["splat", "forwardedArguments"]);
}
