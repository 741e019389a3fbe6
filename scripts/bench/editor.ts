import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { COMMAND, type RubyFile } from "./workbench.js";

const EDITS = 200;

/** Milliseconds from each of many edits until the language server's answer. */
export async function timeEdits(
  root: string,
  { path, text }: RubyFile,
  answer: "formatting" | "diagnostics",
): Promise<number[]> {
  const server = spawn(process.execPath, [COMMAND, "--lsp"], { cwd: root });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  let onDiagnostics = (): void => {};
  const diagnostics = (): Promise<void> => new Promise((resolve) => (onDiagnostics = resolve));
  connection.onNotification("textDocument/publishDiagnostics", () => onDiagnostics());
  connection.listen();

  try {
    const rootUri = pathToFileURL(root).href;
    const uri = pathToFileURL(join(root, path)).href;
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri,
      capabilities: {},
    });
    await connection.sendNotification("initialized", {});
    const opened = diagnostics();
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "ruby", version: 0, text },
    });
    await opened;

    const times: number[] = [];
    for (let version = 1; version <= EDITS; version++) {
      const published = diagnostics();
      const start = performance.now();
      await connection.sendNotification("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text: `${text}puts   ${version}\n` }],
      });
      if (answer === "diagnostics") await published;
      else {
        const options = { tabSize: 2, insertSpaces: true };
        await connection.sendRequest("textDocument/formatting", { textDocument: { uri }, options });
      }
      times.push(performance.now() - start);
      await published;
    }
    return times;
  } finally {
    connection.dispose();
    server.kill();
  }
}
