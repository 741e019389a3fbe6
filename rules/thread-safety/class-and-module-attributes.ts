import { defineRule, enclosing, onCalls, withoutBlock } from "../../src/lint/index.js";

const SHARED = [
  "cattr_accessor",
  "cattr_writer",
  "mattr_accessor",
  "mattr_writer",
  "class_attribute",
];
const WRITABLE = [
  "attr",
  "attr_accessor",
  "attr_writer",
  "attr_internal",
  "attr_internal_accessor",
  "attr_internal_writer",
];

export default defineRule({
  name: "ThreadSafety/ClassAndModuleAttributes",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  why: "A writable attribute of a class is shared by all threads, so one request can overwrite what another relies on.",
  bad: "class Session\n  cattr_accessor :user\nend",
  good: "class Session\n  thread_cattr_accessor :user\nend",
  calls: onCalls([...SHARED, ...WRITABLE], (call, { report }) => {
    if (call.receiver) return;
    if (
      !SHARED.includes(call.method) &&
      enclosing(call, ["def", "singletonClass"])?.kind !== "singletonClass"
    )
      return;
    report(withoutBlock(call), "Every thread can write to this attribute.");
  }),
});
