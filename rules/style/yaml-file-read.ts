import {
  defineRule,
  isCall,
  isCommand,
  onCalls,
  replace,
  soleArgument,
  span,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";
import { closedOperand } from "./shared/closed-operand.js";

export default defineRule({
  name: "Style/YAMLFileRead",
  tier: "gate",
  fix: "safe",
  rewrites: ["read", "load", "load_file", "parse", "parse_file", "safe_load", "safe_load_file"],
  why: "The `_file` methods read the file themselves, and name it in their errors.",
  bad: "YAML.safe_load(File.read(path))",
  good: "YAML.safe_load_file(path)",
  differs: "The fix puts parentheses around the arguments of a command that gives the path.",
  fixSafety:
    "The `_file` methods read UTF-8 and skip a byte-order mark; the fix assumes that the file is UTF-8, and that no test stubs `File.read`. It is unsafe with a splat, and with further arguments, unless those are keywords for `load` or `safe_load` on Ruby 3.0 or later.",
  calls: onCalls(["load", "safe_load", "parse"], (call, { report, text, tree, rubyVersion }) => {
    if (!isCall(call, null, { receiver: "YAML", safeNavigation: false })) return;
    if (call.method === "safe_load" && rubyVersion < 3) return;
    const [read, ...rest] = call.arguments;
    const path =
      isCall(read, "read", { receiver: "File", safeNavigation: false }) && soleArgument(read);
    if (!path) return;
    const range = span(call.name, withoutBlock(call));
    const method = `${call.method}_file`;
    const file = isCommand(path) ? closedOperand(path, "=", tree) : text(path);
    const edit = replace(range, `${method}(${[file, ...rest.map(text)].join(", ")})`);
    // After the path, `parse_file` takes no options, and the others keywords from Ruby 3.0 on.
    const takesKeywords = call.method !== "parse" && rubyVersion >= 3;
    const passesRest = rest.every(({ kind }) => kind === "hash" && takesKeywords);
    report(range, `Use \`${method}\`.`, unsafe(edit, path.kind === "splat" || !passesRest));
  }),
});
