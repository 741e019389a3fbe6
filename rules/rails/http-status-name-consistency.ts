import {
  defineRule,
  findAll,
  findPair,
  isAmong,
  literalText,
  onCalls,
  replace,
  resultParts,
  unsafe,
  type Context,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { CONTROLLER_PATHS } from "./shared/paths.js";
import { isGem } from "./shared/rails-version.js";

const NEW_NAMES = new Map([
  ["unprocessable_entity", "unprocessable_content"],
  ["payload_too_large", "content_too_large"],
]);

export default defineRule({
  name: "Rails/HttpStatusNameConsistency",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  fix: "safe",
  why: "Rack 3.1 took up the new names of the statuses 413 and 422, and means to drop the old ones.",
  bad: "render :new, status: :unprocessable_entity",
  good: "render :new, status: :unprocessable_content",
  fixSafety:
    "Both names give the same code. It is unsafe in a gem, whose users may have a Rack before 3.1, and where the symbol is not the status itself, as in `status_for(:payload_too_large)`.",
  rewrites: ["literal"],
  differs: "There is no fix for a hash key or a word in `%i[]`.",
  example: { path: "app/controllers/pets_controller.rb" },
  paths: CONTROLLER_PATHS,
  requires: { rack: ">= 3.1.0" },
  calls: {
    ...onCalls(["head", "assert_response"], (call, context) => {
      const [status] = call.arguments;
      if (!call.receiver)
        check(status?.kind === "hash" ? findPair(status, "status")?.value : status, context);
    }),
    ...onCalls(["render", "redirect_to", "assert_redirected_to"], (call, context) => {
      if (call.receiver || call.arguments.length > 2) return;
      check(findPair(call.arguments.at(-1), "status")?.value, context);
    }),
  },
});

function check(status: Node | undefined, { project, report }: Context): void {
  if (!status) return;
  for (const symbol of findAll(status, ["symbol"])) {
    const name = NEW_NAMES.get(literalText(symbol) ?? "");
    if (!name) continue;
    const fix = unsafe(
      replace(symbol, `:${name}`),
      !mayYield(status, symbol) || project.analyze(isGem),
    );
    report(
      symbol,
      `This status is now called \`:${name}\`.`,
      isAmong(symbol.form, ["label", "word"]) ? null : fix,
    );
  }
}

/** Whether the part is the whole, or one of its branches. */
function mayYield(whole: Node, part: Node): boolean {
  return whole === part || resultParts(whole).some((result) => mayYield(result, part));
}
