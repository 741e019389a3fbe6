import { expect } from "vitest";
import { formatSource } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";

/** Formats through the guard, which must find nothing to keep as typed. */
export function format(text, options = {}) {
  const formatted = formatSource(openSource(text), options);
  expect(formatted.keptAsTyped.map(({ start, end }) => text.slice(start, end))).toEqual([]);
  return formatted.text;
}
