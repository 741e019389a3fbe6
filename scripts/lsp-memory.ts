// Prints the language server's memory over 1,000 edits of one file, each of them checked.
//   node --expose-gc --import tsx scripts/lsp-memory.ts FILE.rb

import { readFileSync } from "node:fs";
import { PassThrough } from "node:stream";
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { serve } from "../src/lsp/server.js";

const EDITS = 1000;
const SAMPLE_EVERY = 200;

const file = process.argv[2];
const collectGarbage = globalThis.gc;
if (!file || !collectGarbage) throw new Error("Pass --expose-gc to Node, and a Ruby file to me.");

const [up, down] = [new PassThrough(), new PassThrough()];
serve(createConnection(new StreamMessageReader(up), new StreamMessageWriter(down)), "0");
const client = createMessageConnection(new StreamMessageReader(down), new StreamMessageWriter(up));
client.listen();

/** Sends a notification, and gives the number of diagnostics that follow. */
function notify(method: string, params: object): Promise<number> {
  return new Promise((resolve) => {
    client.onNotification("textDocument/publishDiagnostics", (published) =>
      resolve(published.diagnostics.length),
    );
    void client.sendNotification(method, params);
  });
}

/** Every third edit leaves a syntax error, as typing does. */
function retypeFirstLine(edit: number): object {
  const range = { start: { line: 0, character: 0 }, end: { line: 1, character: 0 } };
  return { range, text: `puts(name_${edit} == nil${edit % 3 === 0 ? "" : ")"}\n` };
}

const uri = "untitled:memory";
const text = `\n${readFileSync(file, "utf8")}`;
await client.sendRequest("initialize", { capabilities: {} });
await notify("textDocument/didOpen", {
  textDocument: { uri, languageId: "ruby", version: 0, text },
});

const megabytes = (bytes: number): string => `${(bytes / 2 ** 20).toFixed(1)} MB`;
for (let version = 1; version <= EDITS; version++) {
  const params = { textDocument: { uri, version }, contentChanges: [retypeFirstLine(version)] };
  const count = await notify("textDocument/didChange", params);
  if (count === 0) throw new Error(`Edit ${version} got no diagnostics.`);
  if (version % SAMPLE_EVERY !== 0) continue;
  collectGarbage();
  const { heapUsed, external } = process.memoryUsage();
  console.log(
    `${version} edits: heap ${megabytes(heapUsed)}, wasm and buffers ${megabytes(external)}`,
  );
}
