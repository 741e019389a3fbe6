export { dataOf, findDifference, type Difference } from "./compare.js";
export { loadPrism } from "./prism/wasm.js";
export { commentTexts, readAs, readRuby, type Reading } from "./reading.js";
export { listStatements, locateStatements } from "./statements.js";
export { diagnose } from "./diagnosis.js";
export { findDisputes } from "./disputes.js";
export { countSpecialForms, findObjections } from "./fixes/objections.js";
export { findNewerSyntax } from "./versions.js";
export { keepsEncodingTag, keepsMarkup } from "./markup.js";
