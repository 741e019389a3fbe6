/** The longest text that is parsed, in UTF-16 code units. */
export const MAX_SIZE = 8 * 1024 * 1024;

/** The most nodes of Prism's tree, and comments, in one file. Memory goes by these, not by its size. */
export const MAX_NODES = 1_200_000;

/** The most elements in one list or statements in one body. tree-sitter holds 500 bytes more for each. */
export const MAX_LIST = 700_000;

/** How deep constructs may lie within each other. The links of a chain do not count. */
export const MAX_NESTING = 400;

/** The most links in one chain: `a.b.c`, `a + b + c` or `elsif`s. */
export const MAX_CHAIN = 20_000;
