import { loadPrism, readRuby } from "../guard/index.js";
import { loadGrammar, type GrammarWasm } from "../syntax/index.js";

/** The bytes of the three wasm files, from a disk or a web server. */
export interface ParserWasm extends GrammarWasm {
  prism: Uint8Array;
}

/** Call it once for each thread. After it, parsing is synchronous. */
export async function startParsers({ prism, runtime, grammar }: ParserWasm): Promise<void> {
  await Promise.all([loadPrism(prism), loadGrammar({ runtime, grammar })]);
  // Prism takes its memory on first use, and a lack of it is no fault of the first file.
  readRuby("");
}
