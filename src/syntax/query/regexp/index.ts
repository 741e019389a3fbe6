export * from "./last-match.js";
export * from "./literal.js";
export * from "./parse.js";
