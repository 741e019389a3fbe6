import { expect } from "vitest";
import { formatSource } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";

/**
 * Formats through the guard, which must find nothing to keep as typed. Nor may a comment cost a
 * statement its layout, unless that is expected: on formatted input, neither shows in the text.
 */
export function format(text, { hasStrayComments = false, ...options } = {}) {
  const formatted = formatSource(openSource(text), options);
  expect(formatted.keptAsTyped.map(({ start, end }) => text.slice(start, end))).toEqual([]);
  if (!hasStrayComments) expect(formatted.notices).toEqual([]);
  return formatted.text;
}
