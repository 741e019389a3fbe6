import {
  defineRule,
  isCall,
  onCalls,
  replace,
  soleArgument,
  span,
  unsafe,
  withoutBlock,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Style/YAMLFileRead",
  tier: "gate",
  fix: "safe",
  why: "The `_file` methods read the file themselves, and name it in their errors.",
  bad: "YAML.safe_load(File.read(path))",
  good: "YAML.safe_load_file(path)",
  calls: onCalls(["load", "safe_load", "parse"], (call, { report, text, rubyVersion }) => {
    if (!isCall(call, null, { receiver: "YAML", safeNavigation: false })) return;
    if (call.method === "safe_load" && rubyVersion < 3) return;
    const [read, ...rest] = call.arguments;
    const path =
      isCall(read, "read", { receiver: "File", safeNavigation: false }) && soleArgument(read);
    if (!path) return;
    const range = span(call.name, withoutBlock(call));
    const method = `${call.method}_file`;
    const edit = replace(range, `${method}(${[path, ...rest].map(text).join(", ")})`);
    // The `_file` methods take only keywords after the path.
    report(
      range,
      `Use \`${method}\`.`,
      unsafe(edit, path.kind === "splat" || rest.some(({ kind }) => kind !== "hash")),
    );
  }),
});
