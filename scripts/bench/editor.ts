import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import {
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
  type MessageConnection,
} from "vscode-languageserver/node";
import { COMMAND, type RubyFile } from "./workbench.js";

const EDITS = 200;

/** Milliseconds from each of many edits until the language server's answer. */
export function timeEdits(
  root: string,
  { path, text }: RubyFile,
  answer: "formatting" | "diagnostics",
): Promise<number[]> {
  return withEditor(root, async (editor) => {
    await editor.write(path, text);
    const times: number[] = [];
    for (let edit = 1; edit <= EDITS; edit++) {
      const start = performance.now();
      const published = editor.write(path, `${text}puts   ${edit}\n`);
      await (answer === "diagnostics" ? published : editor.format(path));
      times.push(performance.now() - start);
      await published;
    }
    return times;
  });
}

/** Starts a language server that lasts while `use` runs. */
export async function withEditor<Result>(
  root: string,
  use: (editor: Editor) => Promise<Result>,
): Promise<Result> {
  const server = spawn(process.execPath, [COMMAND, "--lsp"], { cwd: root });
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  connection.listen();
  try {
    const rootUri = pathToFileURL(root).href;
    await connection.sendRequest("initialize", {
      processId: process.pid,
      rootUri,
      capabilities: {},
    });
    await connection.sendNotification("initialized", {});
    return await use(new Editor(root, connection));
  } finally {
    connection.dispose();
    server.kill();
  }
}

class Editor {
  private readonly versions = new Map<string, number>();
  private readonly waiting = new Map<string, () => void>();

  constructor(
    private readonly root: string,
    private readonly connection: MessageConnection,
  ) {
    connection.onNotification("textDocument/publishDiagnostics", ({ uri }) =>
      this.waiting.get(uri)?.(),
    );
  }

  /** Opens the file, or replaces its text. Resolves when its diagnostics come. */
  write(path: string, text: string): Promise<void> {
    const uri = this.uriOf(path);
    const version = (this.versions.get(uri) ?? 0) + 1;
    this.versions.set(uri, version);
    if (version === 1) {
      const textDocument = { uri, languageId: "ruby", version, text };
      void this.connection.sendNotification("textDocument/didOpen", { textDocument });
    } else {
      const params = { textDocument: { uri, version }, contentChanges: [{ text }] };
      void this.connection.sendNotification("textDocument/didChange", params);
    }
    return new Promise((resolve) => this.waiting.set(uri, resolve));
  }

  async format(path: string): Promise<void> {
    await this.connection.sendRequest("textDocument/formatting", {
      textDocument: { uri: this.uriOf(path) },
      options: { tabSize: 2, insertSpaces: true },
    });
  }

  private uriOf(path: string): string {
    return pathToFileURL(join(this.root, path)).href;
  }
}
