import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { TextDocument } from "vscode-languageserver-textdocument";
import {
  createConnection,
  createMessageConnection,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-languageserver/node";
import { serve } from "../../src/lsp/server.js";

export function range(line, character, endLine = line, endCharacter = character) {
  return { start: { line, character }, end: { line: endLine, character: endCharacter } };
}

/** A client that talks JSON-RPC to a server of its own, in a project made of `files`. */
export async function startEditor(files = {}, params = {}) {
  const root = mkdtempSync(join(tmpdir(), "standard-lsp-"));
  const [up, down] = [new PassThrough(), new PassThrough()];
  const server = createConnection(new StreamMessageReader(up), new StreamMessageWriter(down));
  const client = createMessageConnection(
    new StreamMessageReader(down),
    new StreamMessageWriter(up),
  );
  serve(server, "1.2.3");
  const editor = new Editor(root, client);
  for (const [path, text] of Object.entries({ Gemfile: "", ...files })) editor.write(path, text);
  onTestFinished(async () => {
    await client.sendRequest("shutdown");
    rmSync(root, { recursive: true });
  });
  const rootUri = pathToFileURL(root).href;
  editor.server = await client.sendRequest("initialize", { rootUri, capabilities: {}, ...params });
  await client.sendNotification("initialized", {});
  return editor;
}

export class Editor {
  /** The parameters of all that the server sent, by method. */
  received = {};
  waiting = [];

  constructor(root, client) {
    Object.assign(this, { root, client });
    const record = (method, params) => {
      (this.received[method] ??= []).push(params);
      if (method === "textDocument/publishDiagnostics") this.waiting.shift()?.(params.diagnostics);
      return null;
    };
    client.onNotification(record);
    client.onRequest(record);
    client.listen();
  }

  get id() {
    return { uri: this.document.uri };
  }

  uriOf(path) {
    return path.startsWith("untitled:") ? path : pathToFileURL(join(this.root, path)).href;
  }

  write(path, text) {
    mkdirSync(dirname(join(this.root, path)), { recursive: true });
    writeFileSync(join(this.root, path), text);
  }

  /** Resolves to the next diagnostics. */
  notify(method, params) {
    this.client.sendNotification(method, params);
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  open(text, path = "a.rb", languageId = "ruby") {
    const textDocument = { uri: this.uriOf(path), languageId, version: 1, text };
    this.document = TextDocument.create(textDocument.uri, languageId, 1, text);
    return this.notify("textDocument/didOpen", { textDocument });
  }

  type(range, text) {
    const version = this.document.version + 1;
    const contentChanges = [{ range, text }];
    TextDocument.update(this.document, contentChanges, version);
    const params = { textDocument: { ...this.id, version }, contentChanges };
    return this.notify("textDocument/didChange", params);
  }

  request(method, params = {}) {
    return this.client.sendRequest(`textDocument/${method}`, { textDocument: this.id, ...params });
  }

  textAfter(edits) {
    return TextDocument.applyEdits(this.document, edits);
  }

  /** The text that each action on the line would give, by its title. */
  async actionsOn(line, context = { only: ["quickfix"] }) {
    const params = { range: range(line, 0), context: { diagnostics: [], ...context } };
    const actions = await this.request("codeAction", params);
    return Object.fromEntries(
      actions.map(({ title, edit }) => [title, this.textAfter(edit.changes[this.id.uri])]),
    );
  }
}
