import {
  languages,
  StatusBarAlignment,
  ThemeColor,
  window,
  type Disposable,
  type Uri,
} from "vscode";
import { causeOf } from "../../src/project/errors.js";
import { COMMANDS, DOCUMENTS, SECTION } from "./names.js";
import type { Servers } from "./servers.js";

/** Diagnostics come at each keystroke, and the status seldom changes with them. */
const PAUSE_MILLISECONDS = 300;

const ORIGINS = {
  npm: "The project's copy, from npm",
  gem: "The project's copy, from the gem",
  extension: "The extension's own copy",
};

interface Appearance {
  text: string;
  /** The tooltip, which is plain text. */
  lines: (string | null)[];
  isError?: boolean;
}

/** Shows the version that serves the active document, and what is wrong with its settings. */
export function showStatus(servers: Servers): Disposable[] {
  const item = window.createStatusBarItem(SECTION, StatusBarAlignment.Right);
  item.name = "Standard";
  item.command = COMMANDS.showLog;
  let timer: NodeJS.Timeout | undefined;

  async function update(): Promise<void> {
    const turn = timer;
    const document = window.activeTextEditor?.document;
    // The log counts as an editor, and the item that opened it should stay.
    if (document?.uri.scheme === "output") return;
    if (!document || !languages.match(DOCUMENTS, document)) return item.hide();
    const { text, lines, isError } = await appearanceFor(document.uri, servers);
    if (turn !== timer) return;
    item.text = text;
    item.tooltip = lines.filter(Boolean).join("\n");
    item.backgroundColor = isError ? new ThemeColor("statusBarItem.errorBackground") : undefined;
    item.show();
  }

  function schedule(): void {
    clearTimeout(timer);
    timer = setTimeout(() => void update(), PAUSE_MILLISECONDS);
  }

  schedule();
  return [
    item,
    window.onDidChangeActiveTextEditor(schedule),
    servers.onChange(schedule),
    { dispose: () => clearTimeout(timer) },
  ];
}

async function appearanceFor(document: Uri, servers: Servers): Promise<Appearance> {
  try {
    const { client, script, origin, obstacle } = await servers.of(document);
    const status = await servers.ask("standard/status", { uri: document.toString() });
    const name = `Standard ${client.initializeResult?.serverInfo?.version ?? ""}`.trim();
    const lines = [status.problem, obstacle, ...status.notices, `${ORIGINS[origin]}: ${script}`];
    if (status.problem) return { text: `$(error) ${name}: broken setting`, lines, isError: true };
    if (status.isIgnored) return { text: `$(circle-slash) ${name}: file ignored`, lines };
    const icon = obstacle || status.notices.length > 0 ? "warning" : "check";
    return { text: `$(${icon}) ${name}`, lines };
  } catch (error) {
    return { text: "$(error) Standard: not running", lines: [causeOf(error)], isError: true };
  }
}
