export { GrammarError, LimitError } from "./errors.js";
export { Lines, type Position } from "./lines.js";
export type * from "./nodes/index.js";
export type { Tree } from "./tree.js";
export { loadGrammar, type GrammarWasm } from "./concrete/parser.js";
export { MAX_CHAIN, MAX_LIST, MAX_NESTING, MAX_NODES, MAX_SIZE } from "./limits.js";
export { parse, type ParseOptions } from "./parse.js";
export { plainText, stringValue } from "./string-value.js";
export { ancestors, descendants, walk } from "./walk.js";
