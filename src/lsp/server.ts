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
import { codeActionsFor, FIX_ALL } from "./code-actions.js";
import { fixAllEdits, formattingEdits, rangeFormattingEdits } from "./formatting.js";
import { answerHost } from "./host-requests.js";
import { OpenDocuments } from "./open-documents.js";
import { pathOf } from "./settings.js";

/** Standard's clients send this. It is not announced, as they register the name themselves. */
const FIX_COMMAND = "standardRuby.formatAutoFixes";

export function serve(connection: Connection, version: string, modules?: LoadedModules): void {
  connection.onInitialize((params) => {
    const showsMetrics = params.initializationOptions?.metrics === true;
    const fixesOnSave = params.initializationOptions?.fixOnSave === true;
    const documents = new OpenDocuments(
      connection,
      { root: rootOf(params), showsMetrics },
      modules,
    );
    answerRequests(connection, documents, params.capabilities);
    answerHost(connection, documents, fixesOnSave);
    watchSettings(connection, documents, params.capabilities);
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
    documents.answer(textDocument.uri, formattingEdits),
  );
  connection.onDocumentRangeFormatting(({ textDocument, range }) =>
    documents.answer(textDocument.uri, (draft) => rangeFormattingEdits(draft, range)),
  );
  connection.onWillSaveTextDocumentWaitUntil(({ textDocument }) =>
    documents.answer(textDocument.uri, fixAllEdits),
  );
  connection.onCodeAction((params) =>
    documents.answer(params.textDocument.uri, (draft) =>
      codeActionsFor(draft, params, isVersioned),
    ),
  );
  connection.onExecuteCommand(async (params) => {
    const uri = uriToFix(params);
    const edits = await documents.answer(uri, fixAllEdits);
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
  client: ClientCapabilities,
): void {
  connection.onDidChangeConfiguration(() => documents.reload());
  connection.onDidChangeWatchedFiles(({ changes }) => {
    if (documents.dependOn(changes.flatMap(({ uri }) => pathOf(uri) ?? []))) documents.reload();
  });
  if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
  connection.onInitialized(() => {
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/*" }] })
      .catch(() => connection.console.warn("Settings are read again only on open and on save."));
  });
}
