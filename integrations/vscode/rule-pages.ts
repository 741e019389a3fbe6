import { commands, Uri, window, workspace, type Disposable } from "vscode";
import { COMMANDS } from "./names.js";
import type { Servers } from "./servers.js";

const SCHEME = "standard-rule";

/** The command that shows a rule's page, as the server of a document has it. */
export function registerRulePages(servers: Servers): Disposable[] {
  async function pickRule(uri: string): Promise<string | undefined> {
    const items = servers
      .ask("standard/rules", { uri })
      .then((rules) => rules.map(({ name, why }) => ({ label: name, detail: why })));
    return (await window.showQuickPick(items, { placeHolder: "The rule to explain" }))?.label;
  }

  async function explain(rule?: string, uri = activeUri()): Promise<void> {
    const name = rule ?? (await pickRule(uri));
    if (!name) return;
    const query = new URLSearchParams({ rule: name, uri }).toString();
    const page = Uri.from({ scheme: SCHEME, path: `/${name}.md`, query });
    await commands.executeCommand("markdown.showPreviewToSide", page);
  }

  return [
    commands.registerCommand(COMMANDS.explain, explain),
    workspace.registerTextDocumentContentProvider(SCHEME, {
      provideTextDocumentContent({ query }) {
        const { rule = "", uri = "" } = Object.fromEntries(new URLSearchParams(query));
        return servers.ask("standard/explain", { rule, uri });
      },
    }),
  ];
}

/** A buffer with no file belongs to the first folder. */
function activeUri(): string {
  return window.activeTextEditor?.document.uri.toString() ?? "untitled:rules";
}
