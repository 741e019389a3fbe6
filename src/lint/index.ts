// All that a built-in rule needs, apart from the types of the tree. It is not the public API.

export { ancestors, stringValue, walk } from "../syntax/index.js";
export { disables, signedNames, type Directive } from "../syntax/query/directives.js";
export type { Edit, Fix, Severity, Tier } from "./offense.js";
export { defineRule, onCalls, onNodes } from "./rule.js";
export type { Context, Correction, Handler, ProjectFiles, Rule, RuleRun, Setting } from "./rule.js";
export type { ProjectFacts } from "./facts/project.js";
export { isNamed } from "./silencing.js";
export * from "./edits.js";
export * from "../syntax/query/index.js";
