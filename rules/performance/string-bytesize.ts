import { defineRule, isCall, onCalls, replace, span } from "../../src/lint/index.js";

export default defineRule({
  name: "Performance/StringBytesize",
  tier: "gate",
  fix: "unsafe",
  why: "`bytesize` counts a string's bytes without putting them in an array.",
  bad: "body.bytes.size",
  good: "body.bytesize",
  differs: "`count` with a block counts only some of the bytes, so it is not reported.",
  fixSafety: "Always unsafe: the receiver may have `bytes` without being a string.",
  calls: onCalls(["size", "length", "count"], (call, { report }) => {
    const bytes = call.receiver;
    if (!isCall(bytes, "bytes", { receiver: true, arguments: 0, block: false })) return;
    if (bytes.receiver.kind === "integer" || call.arguments.length > 0 || call.block) return;
    const range = span(bytes.name, call);
    report(range, "Use `bytesize`.", replace(range, "bytesize"));
  }),
});
