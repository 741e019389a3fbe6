// The entry of each of `Threads`.
import { parentPort } from "node:worker_threads";
import { TextDocument } from "vscode-languageserver-textdocument";
import type { Rule } from "../lint/rule.js";
import { causeOf } from "../project/errors.js";
import { loadParsersFor } from "../project/parsers.js";
import { loadRules } from "../project/plugins.js";
import { RootFiles } from "../project/project-files.js";
import { Draft } from "./draft.js";
import { answer, type Question } from "./questions.js";
import type { DraftPlan, Reply } from "./threads.js";

/** The linter caches its handler tables by each array's identity. */
const rulesByPlugins = new Map<string, Rule[]>();
let last: { id: number; draft: Draft } | undefined;

function reply(message: Reply): void {
  parentPort?.postMessage(message);
}

async function openDraft({ document, options, root, plugins }: DraftPlan): Promise<Draft> {
  const key = JSON.stringify(plugins);
  const rules = rulesByPlugins.get(key) ?? (await loadRules(plugins));
  rulesByPlugins.set(key, rules);
  await loadParsersFor(options);
  return new Draft(
    TextDocument.create(document.uri, document.languageId, document.version, document.text),
    { options, rules, project: { files: new RootFiles(root, (used) => reply({ used })) } },
    (warning) => reply({ warning }),
  );
}

parentPort?.on("message", async ({ plan, question }: { plan: DraftPlan; question: Question }) => {
  try {
    if (last?.id !== plan.id) last = { id: plan.id, draft: await openDraft(plan) };
    reply({ answer: answer(last.draft, question) });
  } catch (error) {
    reply({ failure: causeOf(error) });
  }
});
