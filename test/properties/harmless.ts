import { expect } from "vitest";
import { formatSource, formatText } from "../../src/format/format.js";
import { openSource } from "../../src/format/source.js";

/** The guard finds no fault with the printer's first try, and a second pass changes nothing. */
export function expectHarmless(input, options) {
  const source = openSource(input);
  const { text, keptAsTyped } = formatSource(source, options);
  expect(keptAsTyped).toEqual(source.verbatim);
  expect(formatText(text, options)).toBe(text);
}
