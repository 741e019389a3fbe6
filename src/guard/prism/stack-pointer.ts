import { Cursor } from "./cursor.js";

const FIRST_SECTION = 8;
const EXPORT_SECTION = 7;
const GLOBAL_EXPORT = 3;

/** Adds an export, `stack`, for the first global of a wasm binary: C's stack pointer. */
export function exportStackPointer(wasm: Uint8Array): Uint8Array<ArrayBuffer> {
  const cursor = new Cursor(wasm, FIRST_SECTION);
  while (cursor.byte() !== EXPORT_SECTION) {
    if (cursor.offset > wasm.length) throw new Error("prism.wasm is damaged: it has no exports.");
    cursor.take(cursor.number());
  }
  const before = wasm.subarray(0, cursor.offset);
  const exports = new Cursor(cursor.take(cursor.number()));
  const name = new TextEncoder().encode("stack");
  const section = [
    ...encodeNumber(exports.number() + 1),
    ...exports.bytes.subarray(exports.offset),
    ...[name.length, ...name, GLOBAL_EXPORT, 0],
  ];
  return concatenate([before, encodeNumber(section.length), section, wasm.subarray(cursor.offset)]);
}

function encodeNumber(value: number): number[] {
  return value < 0x80 ? [value] : [(value & 0x7f) | 0x80, ...encodeNumber(value >>> 7)];
}

function concatenate(parts: ArrayLike<number>[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}
