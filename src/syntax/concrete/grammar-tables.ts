import type { Language } from "web-tree-sitter";
import { TOKEN } from "./node.js";

/** How a production renames its children, and which fields it gives them, by child index. */
export interface Production {
  aliases: number[];
  fields: string[];
}

export interface GrammarTables {
  /** By symbol; "" for a symbol that is hidden from the tree. */
  types: string[];
  productions: Production[];
}

// Indexes of 32-bit words in tree-sitter's `TSLanguage` (ABI 14).
const PRODUCTION_COUNT = 7;
const ALIAS_SEQUENCE_LENGTH = 9;
const FIELD_SLICES = 16;
const FIELD_ENTRIES = 17;
const ALIAS_SEQUENCES = 21;

export function readGrammarTables(language: Language, memory: DataView): GrammarTables {
  const address = (language as unknown as [number])[0];
  const word = (index: number): number => memory.getUint32(address + index * 4, true);
  const half = (at: number): number => memory.getUint16(at, true);
  const width = half(address + ALIAS_SEQUENCE_LENGTH * 4);
  const fieldNames = language.fields.map((name) => intern(name ?? ""));

  const productions = Array.from({ length: word(PRODUCTION_COUNT) }, (_, id): Production => {
    const aliases = Array.from({ length: width }, (_, index) =>
      half(word(ALIAS_SEQUENCES) + (id * width + index) * 2),
    );
    const fields = aliases.map(() => "");
    const slice = word(FIELD_SLICES) + id * 4;
    for (let index = half(slice + 2) - 1; index >= 0; index--) {
      const entry = word(FIELD_ENTRIES) + (half(slice) + index) * 4;
      const inherited = memory.getUint8(entry + 3) !== 0;
      if (!inherited) fields[memory.getUint8(entry + 2)] = fieldNames[half(entry)] ?? "";
    }
    return { aliases, fields };
  });

  const types = Array.from(language.types, (name, symbol) => {
    if (!language.nodeTypeIsVisible(symbol)) return "";
    return language.nodeTypeIsNamed(symbol) ? intern(name) : TOKEN;
  });
  return { types, productions };
}

// Property keys are interned, which turns each later comparison with a literal into one of pointers.
function intern(text: string): string {
  return Object.keys({ [text]: true })[0] ?? text;
}
