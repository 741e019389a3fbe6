import { basename } from "node:path";
import { MessageType, ShowMessageNotification, type Connection } from "vscode-languageserver";
import { isSettingsFile, UserError, Workspace } from "../project/index.js";
import type { LoadedModules } from "../project/modules.js";
import { isScript } from "../project/plugins.js";
import type { Status } from "./protocol.js";
import {
  documentSettings,
  type DocumentName,
  type DocumentSettings,
  type EditorSettings,
} from "./settings.js";

/** The settings as they were last read from disk. It tells the editor what is wrong with them. */
export class CurrentSettings {
  /** Goes up each time that the project's modules are loaded anew. */
  generation = 0;
  private workspace: Workspace | null = null;
  private lastError: string | null = null;
  /** Node remembers a failed import, so after any error the modules are loaded anew. */
  private hasFailed = false;
  private readonly usedFiles = new Set<string>();
  private readonly notices = new Set<string>();

  constructor(
    private readonly connection: Connection,
    private readonly editor: EditorSettings,
    private readonly modules?: LoadedModules,
  ) {}

  /** Null for a document that the project ignores. */
  of(document: DocumentName): Promise<DocumentSettings | null> {
    return documentSettings(document, (this.workspace ??= this.openWorkspace()), this.editor);
  }

  async statusOf(uri: string): Promise<Status> {
    try {
      const isIgnored = (await this.of({ uri, languageId: "ruby" })) === null;
      return { problem: null, notices: [...this.notices], isIgnored };
    } catch (error) {
      this.hasFailed = true;
      return { problem: messageOf(error), notices: [...this.notices], isIgnored: false };
    }
  }

  /** Has them read again when next needed. What was said of them is not repeated. */
  expire(): void {
    this.workspace = null;
  }

  /** The same, and what is still wrong will be said again. */
  forget(): void {
    this.expire();
    this.lastError = null;
    this.notices.clear();
  }

  /** Lets an error that has been mended be shown again, should it come back. */
  forgetMendedError(): void {
    if (!this.hasFailed) this.lastError = null;
  }

  use(file: string): void {
    this.usedFiles.add(file);
  }

  /** Whether a change to these files outdates them. */
  dependOn(files: readonly string[]): boolean {
    const matters = (file: string): boolean =>
      isSettingsFile(basename(file)) ||
      this.usedFiles.has(file) ||
      (this.hasFailed && isScript(file));
    return files.some(matters) || !!this.modules?.files.some((file) => files.includes(file));
  }

  /** Shows the error once, and not again at each keystroke. */
  fail(error: unknown): void {
    this.hasFailed = true;
    const message = `standard: ${messageOf(error)}`;
    if (message === this.lastError) return;
    this.lastError = message;
    const type = MessageType.Error;
    void this.connection.sendNotification(ShowMessageNotification.type, { type, message });
  }

  private openWorkspace(): Workspace {
    if (this.hasFailed || !this.modules?.areCurrent()) {
      this.modules?.forget();
      this.generation++;
    }
    this.hasFailed = false;
    return new Workspace({
      cwd: this.editor.root,
      isUntrusted: this.editor.isUntrusted,
      notify: (notice) => this.log(notice),
      onUse: (file) => this.use(file),
    });
  }

  /** Once, though the settings may be read for each request. */
  private log(notice: string): void {
    if (!this.notices.has(notice)) this.connection.console.info(notice);
    this.notices.add(notice);
  }
}

function messageOf(error: unknown): string {
  return error instanceof UserError ? error.message : String(error);
}
