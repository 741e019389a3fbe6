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

/** Others, such as a gemspec, are run with `eval`, where `__dir__` may be a relative path. */
const LOADED_FILE = /\.(?:rb|rake)$/;

export default defineRule({
  name: "Style/Dir",
  tier: "gate",
  fix: "safe",
  rewrites: ["expand_path", "realpath", "dirname", "__dir__"],
  why: "`__dir__` is the absolute path of the file's folder.",
  bad: "File.dirname(File.realpath(__FILE__))",
  good: "__dir__",
  fixSafety:
    "The fix is unsafe for `expand_path`, which keeps the symbolic links that `__dir__` resolves. It is also unsafe outside `.rb` and `.rake` files: in one that is run with `eval`, such as a gemspec, `__dir__` may be a relative path.",
  calls: onCalls(["expand_path", "dirname"], (call, { report, path: file }) => {
    const inner = argumentOfFile(call, call.method);
    const path = argumentOfFile(inner, call.method === "dirname" ? "realpath" : "dirname");
    if (!isSourceKeyword(path, "__FILE__")) return;
    // `__dir__` may resolve symbolic links, which `expand_path` never does.
    const mayDiffer = call.method === "expand_path" || !LOADED_FILE.test(file);
    report(call, "Use `__dir__`.", unsafe(replace(call, "__dir__"), mayDiffer));
  }),
});

function argumentOfFile(node: Node | null, method: string): Node | null {
  return isCall(node, method, { receiver: "File", safeNavigation: false })
    ? soleArgument(node)
    : null;
}
