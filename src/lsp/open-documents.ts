import { TextDocuments, type Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { loadParsersFor } from "../project/parsers.js";
import type { CurrentSettings } from "./current-settings.js";
import { Draft } from "./draft.js";
import { answer, type Answer, type Question } from "./questions.js";
import type { DocumentSettings } from "./settings.js";
import type { Job, Threads } from "./threads.js";

/** Typing must pause for as long as the document's last check took, if that was longer than this. */
const INSTANT_MILLISECONDS = 50;
/** Time enough for a request that comes with the edit to go first. */
const SHORTEST_PAUSE_MILLISECONDS = 3;
const LONGEST_PAUSE_MILLISECONDS = 1000;
/** A document of more characters would hold up the others noticeably, so it goes to a thread. */
const LARGE_DOCUMENT = 50_000;

/** Answers for one version of a document, on this thread or another. */
type Respondent = (question: Question, isWanted: () => boolean) => Answer | Promise<Answer>;

/** The open documents. It keeps their diagnostics up to date. */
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
  private readonly pauses = new Map<string, number>();
  private respondents = new WeakMap<TextDocument, Promise<Respondent>>();
  private lastPlanId = 0;

  constructor(
    private readonly connection: Connection,
    private readonly settings: CurrentSettings,
    private readonly threads?: Threads,
  ) {
    // Not every editor watches files, so an open and a save also read the settings again.
    this.documents.onDidOpen(() => settings.expire());
    this.documents.onDidSave(({ document }) => this.reload([document]));
    this.documents.onDidChangeContent(({ document }) => this.schedule(document.uri));
    this.documents.onDidClose(({ document: { uri } }) => {
      this.cancel(uri);
      this.pauses.delete(uri);
      threads?.release(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
    });
    connection.onShutdown(() => this.timers.forEach(clearTimeout));
    this.documents.listen(connection);
  }

  /** Forgets all that was read from disk, and checks the documents again. */
  reload(documents = this.documents.all()): void {
    this.settings.forget();
    this.respondents = new WeakMap();
    for (const { uri } of documents) this.schedule(uri);
  }

  /**
   * The answer is empty for a document that is closed or ignored, or whose settings are broken, and
   * for a question that had to wait and is no longer wanted.
   */
  async ask<Asked extends Question>(
    uri: string,
    question: Asked,
    isWanted = (): boolean => true,
  ): Promise<Answer<Asked>> {
    const document = this.documents.get(uri);
    if (!document) return [];
    const respondent = this.respondents.get(document) ?? this.respondentFor(document);
    this.respondents.set(document, respondent);
    const isStillWanted = (): boolean => !!this.documents.get(uri) && isWanted();
    const items = await this.orNothing(async () => (await respondent)(question, isStillWanted));
    // A pending check is put off, or it would run first and delay the answer.
    if (this.waiting.has(uri)) this.schedule(uri);
    return items as Answer<Asked>;
  }

  /** For a document that is not open here, under the settings as they are now. */
  async answerOnce<Item>(
    document: TextDocument,
    respond: (draft: Draft) => Item[],
  ): Promise<Item[]> {
    this.settings.expire();
    const items = await this.orNothing(async () => {
      const settings = await this.settings.of(document);
      return settings ? respond(await this.openDraft(document, settings)) : [];
    });
    this.settings.forgetMendedError();
    return items;
  }

  private async orNothing<Item>(work: () => Promise<Item[]>): Promise<Item[]> {
    try {
      return await work();
    } catch (error) {
      this.settings.fail(error);
      return [];
    }
  }

  private async respondentFor(document: TextDocument): Promise<Respondent> {
    const settings = await this.settings.of(document);
    if (!settings) return () => [];
    const { threads } = this;
    if (threads && document.getText().length > LARGE_DOCUMENT) {
      const job = this.jobFor(document, settings);
      return (question, isWanted) =>
        isWanted() ? threads.run({ ...job, question, isWanted }) : [];
    }
    const draft = await this.openDraft(document, settings);
    return (question) => answer(draft, question);
  }

  private async openDraft(document: TextDocument, settings: DocumentSettings): Promise<Draft> {
    await loadParsersFor(settings.options);
    return new Draft(document, settings, (problem) => this.warn(document, problem));
  }

  private jobFor(
    document: TextDocument,
    { options, project: { root, plugins } }: DocumentSettings,
  ): Omit<Job, "question" | "isWanted"> {
    const { uri, languageId, version } = document;
    const copy = { uri, languageId, version, text: document.getText() };
    return {
      plan: { id: ++this.lastPlanId, document: copy, options, root, plugins },
      generation: this.settings.generation,
      onWarning: (problem) => this.warn(document, problem),
      onUse: (file) => this.settings.use(file),
    };
  }

  private warn({ uri }: TextDocument, problem: string): void {
    this.connection.console.warn(`${uri}: ${problem}`);
  }

  private schedule(uri: string): void {
    this.cancel(uri);
    const pause = this.pauses.get(uri) ?? SHORTEST_PAUSE_MILLISECONDS;
    this.timers.set(
      uri,
      setTimeout(() => void this.publish(uri), pause),
    );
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
    // An edit, a reload or a close may come while the settings are read or a thread is busy.
    const isCurrent = (): boolean => this.timers.get(uri) === timer;
    const version = this.documents.get(uri)?.version;
    const start = performance.now();
    const diagnostics = await this.ask(uri, ["diagnostics"], isCurrent);
    const took = performance.now() - start;
    if (took > INSTANT_MILLISECONDS && this.documents.get(uri)) {
      this.pauses.set(uri, Math.min(took, LONGEST_PAUSE_MILLISECONDS));
    } else this.pauses.delete(uri);
    if (isCurrent()) await this.connection.sendDiagnostics({ uri, version, diagnostics });
  }
}
