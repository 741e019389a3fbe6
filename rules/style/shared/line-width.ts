/** Where the printer breaks lines, unless a project tells Prettier otherwise. */
export const LINE_WIDTH = 80;
