import {
  TextDocumentSaveReason,
  Uri,
  type LogOutputChannel,
  type TextDocument,
  type WorkspaceFolder,
} from "vscode";
import {
  CloseAction,
  DocumentFormattingRequest,
  DocumentRangeFormattingRequest,
  LanguageClient,
  RevealOutputChannelOn,
  type DynamicFeature,
  type ErrorHandler,
  type Middleware,
  type StaticFeature,
} from "vscode-languageclient/node";
import type { InitializationOptions } from "../../src/lsp/protocol.js";
import { COMMANDS, DOCUMENTS, SECTION } from "./names.js";

const FORMATTING: string[] = [
  DocumentFormattingRequest.method,
  DocumentRangeFormattingRequest.method,
];

export interface ClientSettings {
  script: string;
  /** The server's root, or else only its working directory. */
  folder: WorkspaceFolder | undefined;
  cwd: string;
  options: InitializationOptions;
  log: LogOutputChannel;
  serves(document: TextDocument): boolean;
  onDiagnostics(): void;
}

/** Runs one copy of the server on the editor's own Node, for the documents that it `serves`. */
export class Client extends LanguageClient {
  constructor(settings: ClientSettings) {
    const { script, folder, cwd, options, log } = settings;
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: "1" };
    super(
      SECTION,
      "Standard",
      { command: process.execPath, args: [script, "--lsp"], options: { cwd, env } },
      {
        documentSelector: DOCUMENTS,
        // Without one, the server would be given the workspace's first.
        workspaceFolder: folder ?? { uri: Uri.file(cwd), name: cwd, index: 0 },
        initializationOptions: options,
        initializationFailedHandler: () => false,
        outputChannel: log,
        revealOutputChannelOn: RevealOutputChannelOn.Never,
        middleware: middlewareFor(settings),
      },
    );
  }

  /** A server that has run is started again after a crash. One that never did is given up. */
  override createDefaultErrorHandler(maxRestartCount?: number): ErrorHandler {
    const usual = super.createDefaultErrorHandler(maxRestartCount);
    return {
      error: (...details) => usual.error(...details),
      closed: () =>
        this.initializeResult
          ? usual.closed()
          : { action: CloseAction.DoNotRestart, handled: true },
    };
  }

  /** The editor would ask the user to choose among the servers, so `formatter.ts` stands for all. */
  override registerFeature(feature: StaticFeature | DynamicFeature<unknown>): void {
    const method = "registrationType" in feature ? feature.registrationType.method : "";
    if (!FORMATTING.includes(method)) super.registerFeature(feature);
  }
}

function middlewareFor({ serves, onDiagnostics }: ClientSettings): Middleware {
  return {
    didOpen: async (document, next) => (serves(document) ? next(document) : undefined),
    didChange: async (event, next) => (serves(event.document) ? next(event) : undefined),
    didSave: async (document, next) => (serves(document) ? next(document) : undefined),
    provideCodeActions: (document, range, context, token, next) =>
      serves(document) ? next(document, range, context, token) : [],
    // A save after a delay comes in the middle of typing.
    willSaveWaitUntil: async (event, next) =>
      serves(event.document) && event.reason !== TextDocumentSaveReason.AfterDelay
        ? next(event)
        : [],
    handleDiagnostics(uri, diagnostics, next) {
      for (const diagnostic of diagnostics) {
        const { code } = diagnostic;
        if (typeof code === "string") diagnostic.code = { value: code, target: linkTo(code, uri) };
      }
      next(uri, diagnostics);
      onDiagnostics();
    },
  };
}

function linkTo(rule: string, document: Uri): Uri {
  const query = encodeURIComponent(JSON.stringify([rule, document.toString()]));
  return Uri.from({ scheme: "command", path: COMMANDS.explain, query });
}
