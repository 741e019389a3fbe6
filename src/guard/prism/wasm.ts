import { LimitError } from "../../syntax/errors.js";
import { exportStackPointer } from "./stack-pointer.js";

/** How Prism is to read a text. */
export interface Dialect {
  version: "3.3" | "3.4" | "4.0";
  /** Read it as UTF-8, whatever its magic comment says. */
  forceUtf8: boolean;
}

interface Prism {
  memory: WebAssembly.Memory;
  stack: WebAssembly.Global;
  _initialize(): void;
  malloc(size: number): number;
  free(pointer: number): void;
  pm_buffer_new(): number;
  pm_buffer_value(buffer: number): number;
  pm_buffer_length(buffer: number): number;
  pm_buffer_free(buffer: number): void;
  pm_serialize_parse(buffer: number, source: number, length: number, options: number): void;
}

// The published stack of 64 kB overflows below 100 nested blocks. At its own limit on depth, Prism
// needs under 6 MB. Much more than that makes V8 collect garbage early in each run.
const STACK_SIZE = 16 << 20;
/** Wasm memory never shrinks, so an instance that a huge file has grown past this is let go. */
const MEMORY_TO_KEEP = 1216 << 20;

const VERSION_NUMBERS = { "3.3": 1, "3.4": 2, "4.0": 3 };
const OPTIONS = { size: 24, firstLine: 4, version: 14, encodingLocked: 15, partialScript: 17 };

let module: WebAssembly.Module | undefined;
let instance: Prism | undefined;

/** Takes the bytes of `@ruby/prism/src/prism.wasm`. */
export async function loadPrism(wasm: Uint8Array): Promise<void> {
  module = await WebAssembly.compile(exportStackPointer(wasm));
}

/** Parses the source, and returns the result in Prism's binary serialization. */
export function serialize(source: Uint8Array, dialect: Dialect): Uint8Array {
  const prism = instance ?? instantiate();
  // A wasm crash can corrupt the memory, so the instance is reused only after a clean run.
  instance = undefined;
  try {
    const serialized = run(prism, source, encodeOptions(dialect));
    if (prism.memory.buffer.byteLength <= MEMORY_TO_KEEP) instance = prism;
    return serialized;
  } catch (error) {
    if (!(error instanceof RangeError || error instanceof WebAssembly.RuntimeError)) throw error;
    throw new LimitError("This code is nested too deeply for Ruby's parser.", 0);
  }
}

function instantiate(): Prism {
  if (!module) throw new Error("Prism is not loaded yet.");
  // Parsing needs no system call, bar one for a random seed that may as well stay zero.
  const system = Object.fromEntries(
    WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0]),
  );
  const { exports } = new WebAssembly.Instance(module, { wasi_snapshot_preview1: system });
  const prism = exports as unknown as Prism;
  prism._initialize();
  prism.stack.value = prism.malloc(STACK_SIZE) + STACK_SIZE;
  return prism;
}

function run(prism: Prism, source: Uint8Array, options: Uint8Array): Uint8Array {
  const buffer = prism.pm_buffer_new();
  const input = prism.malloc(options.length + source.length);
  const memory = new Uint8Array(prism.memory.buffer);
  memory.set(options, input);
  memory.set(source, input + options.length);
  prism.pm_serialize_parse(buffer, input + options.length, source.length, input);
  const start = prism.pm_buffer_value(buffer);
  const serialized = prism.memory.buffer.slice(start, start + prism.pm_buffer_length(buffer));
  prism.pm_buffer_free(buffer);
  prism.free(input);
  return new Uint8Array(serialized);
}

function encodeOptions({ version, forceUtf8 }: Dialect): Uint8Array {
  const options = new Uint8Array(OPTIONS.size);
  options[OPTIONS.firstLine] = 1;
  options[OPTIONS.version] = VERSION_NUMBERS[version];
  options[OPTIONS.encodingLocked] = Number(forceUtf8);
  // A view may `yield`, and a snippet may `next`, outside any method or block.
  options[OPTIONS.partialScript] = 1;
  return options;
}
