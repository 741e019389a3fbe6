import {
  defineRule,
  isCall,
  isKind,
  onCalls,
  removeArgument,
  removeCall,
  replace,
  span,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/DeprecatedClassMethods",
  tier: "gate",
  fix: "safe",
  why: "These methods of the core library are deprecated, or gone from newer Rubies.",
  bad: "File.exists?(path)",
  good: "File.exist?(path)",
  differs:
    "The fix for `ENV.dup` and `ENV.clone` is unsafe: writes to the copy no longer reach the environment. The fix for `attr` keeps its parentheses.",
  calls: {
    "exists?"(call, { report }) {
      if (!isCall(call, null, { receiver: ["File", "Dir"], arguments: 1, safeNavigation: false }))
        return;
      report(span(call, call.name), "Use `exist?`.", replace(call.name, "exist?"));
    },
    "iterator?"(call, { report }) {
      if (call.receiver || call.arguments.length > 0) return;
      report(call.name, "Use `block_given?`.", replace(call.name, "block_given?"));
    },
    attr(call, { report }) {
      const [, writable] = call.arguments;
      if (call.receiver || call.arguments.length !== 2 || !isKind(writable, ["true", "false"]))
        return;
      const macro = writable.kind === "true" ? "attr_accessor" : "attr_reader";
      report(call, `Use \`${macro}\`.`, [
        replace(call.name, macro),
        removeArgument(call, writable),
      ]);
    },
    ...onCalls(["freeze", "clone", "dup"], (call, { report }) => {
      if (!isCall(call, null, { receiver: "ENV", arguments: 0, safeNavigation: false })) return;
      if (call.method === "freeze") report(call, "`ENV` cannot be frozen.", removeCall(call));
      else report(call, "Use `ENV.to_h` for a copy.", unsafe(replace(call.name, "to_h")));
    }),
    ...onCalls(["gethostbyname", "gethostbyaddr"], (call, { report }) => {
      if (!isCall(call, null, { receiver: "Socket", safeNavigation: false })) return;
      const successor =
        call.method === "gethostbyname" ? "Addrinfo.getaddrinfo" : "Addrinfo#getnameinfo";
      report(span(call, call.name), `Use \`${successor}\`.`);
    }),
  },
});
