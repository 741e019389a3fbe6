// What the server adds to LSP for an editor's extension. An older server lacks these requests.

export interface InitializationOptions {
  metrics?: boolean;
  fixOnSave?: boolean;
  /** None of the project's code is run: no plugin, and no Prettier config that is a program. */
  untrusted?: boolean;
}

export interface Status {
  /** The broken setting that keeps the document from being checked. */
  problem: string | null;
  /** The settings that have no effect. */
  notices: string[];
  isIgnored: boolean;
}

export interface RuleSummary {
  name: string;
  why: string;
}

/** Each is about the project of the document at `uri`, which need not be open. */
export interface Requests {
  "standard/status": { params: { uri: string }; result: Status };
  "standard/rules": { params: { uri: string }; result: RuleSummary[] };
  /** Markdown, as `--explain` prints it. */
  "standard/explain": { params: { uri: string; rule: string }; result: string };
}
