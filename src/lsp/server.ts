import {
  CodeActionKind,
  DidChangeWatchedFilesNotification,
  ErrorCodes,
  ResponseError,
  TextDocumentSyncKind,
  type ClientCapabilities,
  type Connection,
  type ExecuteCommandParams,
  type InitializeParams,
  type ServerCapabilities,
} from "vscode-languageserver";
import type { LoadedModules } from "../project/modules.js";
import { FIX_ALL } from "./code-actions.js";
import { CurrentSettings } from "./current-settings.js";
import { answerExtension } from "./extension-requests.js";
import { answerHost } from "./host-requests.js";
import { OpenDocuments } from "./open-documents.js";
import type { InitializationOptions } from "./protocol.js";
import { pathOf } from "./settings.js";
import type { Threads } from "./threads.js";

/** Standard's clients send this. It is not announced, as they register the name themselves. */
const FIX_COMMAND = "standardRuby.formatAutoFixes";

/** Only the built command has these. */
interface Machinery {
  modules?: LoadedModules;
  threads?: Threads;
}

export function serve(
  connection: Connection,
  version: string,
  { modules, threads }: Machinery = {},
): void {
  connection.onInitialize((params) => {
    const options: InitializationOptions = params.initializationOptions ?? {};
    const fixesOnSave = options.fixOnSave === true;
    const editor = {
      root: rootOf(params),
      showsMetrics: options.metrics === true,
      isUntrusted: !!options.untrusted,
    };
    const settings = new CurrentSettings(connection, editor, modules);
    const documents = new OpenDocuments(connection, settings, threads);
    answerRequests(connection, documents, params.capabilities);
    answerHost(connection, documents, settings, fixesOnSave);
    answerExtension(connection, settings);
    watchSettings(connection, documents, settings, params.capabilities);
    const capabilities = capabilitiesFor(fixesOnSave);
    return { capabilities, serverInfo: { name: "standard", version } };
  });
  connection.listen();
}

function rootOf({ workspaceFolders, rootUri }: InitializeParams): string {
  return pathOf(workspaceFolders?.[0]?.uri ?? rootUri ?? "") ?? process.cwd();
}

function capabilitiesFor(fixOnSave: boolean): ServerCapabilities {
  return {
    textDocumentSync: {
      openClose: true,
      change: TextDocumentSyncKind.Incremental,
      save: true,
      willSaveWaitUntil: fixOnSave,
    },
    documentFormattingProvider: true,
    documentRangeFormattingProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix, FIX_ALL] },
  };
}

function answerRequests(
  connection: Connection,
  documents: OpenDocuments,
  client: ClientCapabilities,
): void {
  const isVersioned = client.workspace?.workspaceEdit?.documentChanges === true;
  connection.onDocumentFormatting(({ textDocument }) =>
    documents.ask(textDocument.uri, ["formatting"]),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    documents.ask(textDocument.uri, ["rangeFormatting", range]),
  );
  connection.onWillSaveTextDocumentWaitUntil(({ textDocument }) =>
    documents.ask(textDocument.uri, ["fixAll"]),
  );
  connection.onCodeAction((params, token) =>
    documents.ask(
      params.textDocument.uri,
      ["codeActions", params, isVersioned],
      () => !token.isCancellationRequested,
    ),
  );
  connection.onExecuteCommand(async (params) => {
    const uri = uriToFix(params);
    const edits = await documents.ask(uri, ["fixAll"]);
    if (edits.length > 0) {
      const edit = { changes: { [uri]: edits } };
      await connection.workspace.applyEdit({ label: "Fix with standard", edit });
    }
    return null;
  });
}

function uriToFix({ command, arguments: documents }: ExecuteCommandParams): string {
  const uri: unknown = documents?.[0]?.uri;
  if (command === FIX_COMMAND && typeof uri === "string") return uri;
  const message = `The only command is ${FIX_COMMAND}, with a document's { uri } as its argument.`;
  throw new ResponseError(ErrorCodes.InvalidParams, message);
}

function watchSettings(
  connection: Connection,
  documents: OpenDocuments,
  settings: CurrentSettings,
  client: ClientCapabilities,
): void {
  connection.onDidChangeConfiguration(() => documents.reload());
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (settings.dependOn(changes.flatMap(({ uri }) => pathOf(uri) ?? []))) documents.reload();
  });
  if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  connection.onInitialized(() => {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
      .catch(() => connection.console.warn("Settings are read again only on open and on save."));
  });
}
