import {
  defineRule,
  enclosing,
  isCall,
  isKind,
  onCalls,
  removeArgument,
  removeCall,
  replace,
  SCOPE_KINDS,
  span,
  unsafe,
} from "../../src/lint/index.js";

export default defineRule({
  name: "Lint/DeprecatedClassMethods",
  tier: "gate",
  fix: "safe",
  rewrites: `exists? exist? iterator? block_given? attr attr_accessor attr_reader freeze`.split(
    /\s+/,
  ),
  why: "These methods of the core library are deprecated, or gone from newer Rubies.",
  bad: "File.exists?(path)",
  good: "File.exist?(path)",
  differs: "The fix for `attr` keeps its parentheses.",
  fixSafety:
    "The fix assumes that `iterator?` and `attr` are Ruby's own, and that nothing relies on the error that a removed method raises. It is unsafe for `attr` within a method or block, for `ENV.freeze`, and for `ENV.dup` and `ENV.clone`, where writes to the copy no longer reach the environment.",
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
      const edits = [replace(call.name, macro), removeArgument(call, writable)];
      // Within a method or block, `attr` may well set an attribute of an HTML tag.
      const scope = enclosing(call, [...SCOPE_KINDS, "block"]);
      report(call, `Use \`${macro}\`.`, unsafe(edits, isKind(scope, ["def", "block"])));
    },
    ...onCalls(["freeze", "clone", "dup"], (call, { report }) => {
      if (!isCall(call, null, { receiver: "ENV", arguments: 0, safeNavigation: false })) return;
      if (call.method === "freeze")
        report(call, "`ENV` cannot be frozen.", unsafe(removeCall(call)));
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
