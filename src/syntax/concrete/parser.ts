import type { Language, Parser } from "web-tree-sitter";
import { GrammarError } from "../errors.js";
import { readGrammarTables, type GrammarTables } from "./grammar-tables.js";
import type { ConcreteTree } from "./node.js";
import { copyTree } from "./subtrees.js";

export interface GrammarWasm {
  /** web-tree-sitter.wasm */
  runtime: Uint8Array;
  /** tree-sitter-ruby.wasm */
  grammar: Uint8Array;
}

interface Grammar {
  memory: WebAssembly.Memory;
  tables: GrammarTables;
  parser: Parser;
  newParser(): Parser;
}

interface Runtime {
  memory: WebAssembly.Memory;
  language: Language;
}

// In 64 KiB pages: the 32 MiB and 2 GiB that the runtime was built for.
const MEMORY_PAGES = { initial: 512, maximum: 32_768 };

let loaded: Grammar | undefined;
let loading: Promise<void> | undefined;

export function loadGrammar(wasm: GrammarWasm): Promise<void> {
  return (loading ??= load(wasm));
}

async function load({ runtime, grammar }: GrammarWasm): Promise<void> {
  const { Language, Parser } = await import("web-tree-sitter");
  const start = async (): Promise<Runtime> => {
    const memory = new WebAssembly.Memory(MEMORY_PAGES);
    await Parser.init({ wasmBinary: runtime, wasmMemory: memory, printErr: () => undefined });
    return { memory, language: await Language.load(grammar) };
  };
  // tree-sitter starts only once, and ignores a second memory. Under `tsx`, two copies of this module
  // can share it, so what was started is kept with it.
  const shared: typeof Parser & { started?: Promise<Runtime> } = Parser;
  const { memory, language } = await (shared.started ??= start());
  const newParser = (): Parser => new Parser().setLanguage(language);
  const tables = readGrammarTables(language, new DataView(memory.buffer));
  loaded = { memory, tables, parser: newParser(), newParser };
}

/** Parses `text`, which stands at offset `shift` of the file, and frees tree-sitter's tree. */
export function parseConcrete(text: string, shift = 0): ConcreteTree {
  if (!loaded) throw new Error("The Ruby grammar is not loaded yet.");
  let tree;
  try {
    tree = loaded.parser.parse(text);
  } catch {
    // A wasm crash leaves the scanner in a state that would break every later file.
    loaded.parser = loaded.newParser();
  }
  if (!tree) throw new GrammarError(Math.max(shift, 0));
  try {
    const address = (tree as unknown as [number])[0];
    return copyTree(new Int32Array(loaded.memory.buffer), address, loaded.tables, shift);
  } finally {
    tree.delete();
  }
}
