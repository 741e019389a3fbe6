import { checkText } from "../../src/check/check.js";
import { openSource } from "../../src/format/source.js";
import { defineRule, findNode, replace } from "../../src/lint/index.js";

export function rule(name, fields) {
  return defineRule({ name, tier: "gate", why: "Why.", bad: "bad", good: "good", ...fields });
}

/** Reports each call of `from`, and replaces it with `to`. */
export function renamer(name, from, to, fields = {}) {
  const handler = (call, { report }) => report(call, `No ${from}.`, replace(call, to));
  return rule(name, { fix: "safe", calls: { [from]: handler }, ...fields });
}

/** Runs only the given rules, without the printer. */
export function check(input, rules, options = {}) {
  const defaults = { path: "a.rb", format: null, rubyVersion: 3.1, fix: "none", advice: false };
  const selection = { only: rules.map(({ name }) => name), except: [] };
  const environment = { files: { read: () => null }, rules };
  return checkText(input, { ...defaults, ...selection, ...options }, environment);
}

/** The first statement, and the first node whose text is `HERE` or the one given. */
export function read(code, here = "HERE") {
  const { tree } = openSource(code);
  const isHere = (node) =>
    node.kind !== "body" && node !== tree.program && code.slice(node.start, node.end) === here;
  return { tree, first: tree.program.body.statements[0], here: findNode(tree.program, isHere) };
}
