// All that a rule needs, apart from the types of the tree.

export { ancestors, stringValue, walk } from "../syntax/index.js";
export { disables, signedNames, type Directive } from "./directives.js";
export type { Edit, Fix, Severity, Tier } from "./offense.js";
export { defineRule, onCalls, onNodes } from "./rule.js";
export type { Context, Correction, Handler, ProjectFiles, Rule, Setting } from "./rule.js";
export * from "./vocabulary/bodies.js";
export * from "./vocabulary/branches.js";
export * from "./vocabulary/calls.js";
export * from "./vocabulary/constants.js";
export * from "./vocabulary/edits.js";
export * from "./vocabulary/effects.js";
export * from "./vocabulary/equality.js";
export * from "./vocabulary/jumps.js";
export * from "./vocabulary/kinds.js";
export * from "./vocabulary/literals.js";
export * from "./vocabulary/locals.js";
export * from "./vocabulary/magic-comments.js";
export * from "./vocabulary/methods.js";
export * from "./vocabulary/names.js";
export * from "./vocabulary/nil.js";
export * from "./vocabulary/parameters.js";
export * from "./vocabulary/position.js";
export * from "./vocabulary/precedence.js";
export * from "./vocabulary/quoting.js";
export * from "./vocabulary/ranges.js";
export * from "./vocabulary/search.js";
export * from "./vocabulary/usage.js";
