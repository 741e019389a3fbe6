export { GrammarError, LimitError } from "./errors.js";
export { Lines, type Position } from "./lines.js";
export type * from "./nodes/index.js";
export type { Tree } from "./tree.js";
