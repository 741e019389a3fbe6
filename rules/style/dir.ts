import {
  defineRule,
  isCall,
  isSourceKeyword,
  onCalls,
  replace,
  soleArgument,
  unsafe,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

export default defineRule({
  name: "Style/Dir",
  tier: "gate",
  fix: "safe",
  why: "`__dir__` is the absolute path of the file's folder.",
  bad: "File.dirname(File.realpath(__FILE__))",
  good: "__dir__",
  calls: onCalls(["expand_path", "dirname"], (call, { report }) => {
    const inner = argumentOfFile(call, call.method);
    const path = argumentOfFile(inner, call.method === "dirname" ? "realpath" : "dirname");
    if (!isSourceKeyword(path, "__FILE__")) return;
    // `__dir__` may resolve symbolic links, which `expand_path` never does.
    report(call, "Use `__dir__`.", unsafe(replace(call, "__dir__"), call.method === "expand_path"));
  }),
});

function argumentOfFile(node: Node | null, method: string): Node | null {
  return isCall(node, method, { receiver: "File", safeNavigation: false })
    ? soleArgument(node)
    : null;
}
