import { basename } from "node:path";
import {
  MessageType,
  ShowMessageNotification,
  TextDocuments,
  type Connection,
} from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { isSettingsFile, UserError, Workspace } from "../project/index.js";
import type { LoadedModules } from "../project/modules.js";
import { loadParsersFor } from "../project/parsers.js";
import { isScript } from "../project/plugins.js";
import { diagnosticsOf } from "./diagnostics.js";
import { Draft } from "./draft.js";
import { documentSettings, type EditorSettings } from "./settings.js";

/** Typing must pause for as long as the last check took, if that was longer than this. */
const INSTANT_MILLISECONDS = 50;
/** Time enough for a request that comes with the edit to go first. */
const SHORTEST_PAUSE_MILLISECONDS = 3;
const LONGEST_PAUSE_MILLISECONDS = 1000;

/** The open documents and their project's settings. It keeps their diagnostics up to date. */
export class OpenDocuments {
  // An update makes a copy, so that a request keeps the text that it was made for.
  private readonly documents = new TextDocuments<TextDocument>({
    create: TextDocument.create,
    update(old, changes, version) {
      const copy = TextDocument.create(old.uri, old.languageId, version, old.getText());
      return TextDocument.update(copy, changes, version);
    },
  });
  private readonly timers = new Map<string, NodeJS.Timeout>();
  private readonly waiting = new Set<string>();
  private drafts = new WeakMap<TextDocument, Promise<Draft | null>>();
  private workspace: Workspace | null = null;
  private lastError: string | null = null;
  /** Node remembers a failed import, so after any error the modules are loaded anew. */
  private hasFailed = false;
  private readonly usedFiles = new Set<string>();
  private readonly notices = new Set<string>();
  private pause = SHORTEST_PAUSE_MILLISECONDS;

  constructor(
    private readonly connection: Connection,
    private readonly editor: EditorSettings,
    private readonly modules?: LoadedModules,
  ) {
    // Not every editor watches files, so an open and a save also read the settings again.
    this.documents.onDidOpen(() => (this.workspace = null));
    this.documents.onDidSave(({ document }) => this.reload([document]));
    this.documents.onDidChangeContent(({ document }) => this.schedule(document.uri));
    this.documents.onDidClose(({ document: { uri } }) => {
      this.cancel(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.onShutdown(() => this.timers.forEach(clearTimeout));
    this.documents.listen(connection);
  }

  /** Forgets all that was read from disk, and checks the documents again. */
  reload(documents = this.documents.all()): void {
    this.workspace = null;
    this.drafts = new WeakMap();
    this.lastError = null;
    this.notices.clear();
    for (const { uri } of documents) this.schedule(uri);
  }

  /** Whether a change to these files calls for a `reload`. */
  dependOn(files: readonly string[]): boolean {
    const matters = (file: string): boolean =>
      isSettingsFile(basename(file)) ||
      this.usedFiles.has(file) ||
      (this.hasFailed && isScript(file));
    return files.some(matters) || !!this.modules?.files.some((file) => files.includes(file));
  }

  /** The answer is empty for a document that is closed or ignored, or whose settings are broken. */
  async answer<Item>(uri: string, respond: (draft: Draft) => Item[]): Promise<Item[]> {
    const document = this.documents.get(uri);
    if (!document) return [];
    const pending = this.drafts.get(document) ?? this.openDraft(document);
    this.drafts.set(document, pending);
    const answer = await this.respondTo(pending, respond);
    // A pending check is put off, or it would run first and delay the answer.
    if (this.waiting.has(uri)) this.schedule(uri);
    return answer;
  }

  /** The same for a document that is not open here, under the settings as they are now. */
  async answerOnce<Item>(
    document: TextDocument,
    respond: (draft: Draft) => Item[],
  ): Promise<Item[]> {
    this.workspace = null;
    const answer = await this.respondTo(this.openDraft(document), respond);
    if (!this.hasFailed) this.lastError = null;
    return answer;
  }

  private async respondTo<Item>(
    pending: Promise<Draft | null>,
    respond: (draft: Draft) => Item[],
  ): Promise<Item[]> {
    try {
      const draft = await pending;
      return draft ? respond(draft) : [];
    } catch (error) {
      this.hasFailed = true;
      this.showError(error);
      return [];
    }
  }

  private async openDraft(document: TextDocument): Promise<Draft | null> {
    const { console } = this.connection;
    this.workspace ??= this.openWorkspace();
    const settings = await documentSettings(document, this.workspace, this.editor);
    if (settings) await loadParsersFor(settings.options);
    const warn = (problem: string): void => console.warn(`${document.uri}: ${problem}`);
    return settings && new Draft(document, settings, warn);
  }

  private openWorkspace(): Workspace {
    if (this.hasFailed || !this.modules?.areCurrent()) this.modules?.forget();
    this.hasFailed = false;
    return new Workspace({
      cwd: this.editor.root,
      notify: (notice) => this.log(notice),
      onUse: (file) => this.usedFiles.add(file),
    });
  }

  private schedule(uri: string): void {
    this.cancel(uri);
    const timer = setTimeout(() => void this.publish(uri), this.pause);
    this.timers.set(uri, timer);
    this.waiting.add(uri);
  }

  private cancel(uri: string): void {
    clearTimeout(this.timers.get(uri));
    this.timers.delete(uri);
    this.waiting.delete(uri);
  }

  private async publish(uri: string): Promise<void> {
    this.waiting.delete(uri);
    const timer = this.timers.get(uri);
    const version = this.documents.get(uri)?.version;
    const start = performance.now();
    const diagnostics = await this.answer(uri, diagnosticsOf);
    const took = performance.now() - start;
    this.pause =
      took > INSTANT_MILLISECONDS
        ? Math.min(took, LONGEST_PAUSE_MILLISECONDS)
        : SHORTEST_PAUSE_MILLISECONDS;
    // An edit, a reload or a close may have come while the settings were being read.
    if (this.timers.get(uri) !== timer) return;
    await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }

  /** Once, though the settings may be read for each request. */
  private log(notice: string): void {
    if (!this.notices.has(notice)) this.connection.console.info(notice);
    this.notices.add(notice);
  }

  /** Once, and not again at each keystroke. */
  private showError(error: unknown): void {
    const message = `standard: ${error instanceof UserError ? error.message : String(error)}`;
    if (message === this.lastError) return;
    this.lastError = message;
    const type = MessageType.Error;
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }
}
