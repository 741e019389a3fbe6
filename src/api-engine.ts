// What `lint`, `fix` and `testRule` load on their first call.
export { checkText } from "./check/check.js";
export { checkRule } from "./check/rule-cases.js";
export { fieldNoticesOf, whyNameIsUnknown } from "./check/rule-names.js";
export { withLateProblems } from "./lint/late-handlers.js";
export { loadParsersFor } from "./project/parsers.js";
