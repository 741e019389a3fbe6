import { ErrorCodes, ResponseError, type Connection } from "vscode-languageserver";
import { allRules, explainRule } from "../check/catalogue.js";
import type { Rule } from "../lint/rule.js";
import type { CurrentSettings } from "./current-settings.js";
import type { Requests } from "./protocol.js";

export function answerExtension(connection: Connection, settings: CurrentSettings): void {
  function on<Method extends keyof Requests>(
    method: Method,
    respond: (params: Requests[Method]["params"]) => Promise<Requests[Method]["result"]>,
  ): void {
    connection.onRequest(method, respond);
  }

  /** Under broken settings, the built-in rules can still be looked up. */
  async function rulesFor(uri: string): Promise<Rule[]> {
    const found = await settings.of({ uri, languageId: "ruby" }).catch(() => null);
    return allRules(found?.rules, found?.project.gemPlugins);
  }

  on("standard/status", ({ uri }) => settings.statusOf(uri));
  on("standard/rules", async ({ uri }) =>
    (await rulesFor(uri)).map(({ name, why }) => ({ name, why })),
  );
  on("standard/explain", async ({ uri, rule: name }) => {
    const rule = (await rulesFor(uri)).find((one) =>
      [one.name, ...(one.aliases ?? [])].includes(name),
    );
    if (!rule) throw new ResponseError(ErrorCodes.InvalidParams, `There is no rule ${name}.`);
    return explainRule(rule);
  });
}
