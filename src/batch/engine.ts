// The parsers, the printer and the rules. They are built as a script of their own, which a run that
// finds everything in the cache never loads.
export * from "../check/catalogue.js";
export { checkText } from "../check/check.js";
export * from "../check/rule-names.js";
export { silentRules } from "../check/selection.js";
export { describeTreeOf } from "../check/tree-description.js";
export { formatText } from "../format/format.js";
export { loadParsers, loadParsersFor } from "../project/parsers.js";
