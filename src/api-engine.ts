// What `lint`, `fix` and `testRule` load on their first call.
export { fixText, lintText } from "./check/api.js";
export { checkRule } from "./check/rule-cases.js";
export { loadParsersFor } from "./project/parsers.js";
