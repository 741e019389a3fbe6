// Facts about Ruby, each stated once, for the printer and the rules. Flow and regexp analysis
// have an index of their own.

export * from "./bodies.js";
export * from "./branches.js";
export * from "./calls.js";
export * from "./constants.js";
export * from "./defined-names.js";
export * from "./effects.js";
export * from "./equality.js";
export * from "./evident-class.js";
export * from "./jumps.js";
export * from "./kinds.js";
export * from "./literals.js";
export * from "./local-order.js";
export * from "./locals.js";
export * from "./magic-comments.js";
export * from "./methods.js";
export * from "./names.js";
export * from "./nil.js";
export * from "./parameters.js";
export * from "./parentheses.js";
export * from "./position.js";
export * from "./precedence.js";
export * from "./quoting.js";
export * from "./ranges.js";
export * from "./search.js";
export * from "./tool-comments.js";
export * from "./usage.js";
