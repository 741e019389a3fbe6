export { findDifference, type Difference } from "./compare.js";
export { loadPrism } from "./prism/wasm.js";
export { readAs, readRuby, type Reading } from "./reading.js";
export { listStatements, locateStatements } from "./statements.js";
