import { defineRule, isSymbol, onCalls, pairsOf, removeElement } from "../../src/lint/index.js";
import { SKIP_FILTER_MACROS } from "./shared/controllers.js";
import { ACTION_PATHS } from "./shared/paths.js";

export default defineRule({
  name: "Rails/IgnoredSkipActionFilterOption",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "When a filter is skipped, `if:` does not narrow `only:` or `except:`. Either of them is enough to skip it, which can open an action that was meant to stay guarded.",
  bad: "skip_before_action :sign_in, only: :show, if: :public?",
  good: 'skip_before_action :sign_in, if: -> { public? && action_name == "show" }',
  fixSafety:
    "Always unsafe: the filter then runs for the requests that only the removed option let past. You may have meant both to hold, which takes one `if:`.",
  differs: "There is no fix where it would lose a comment.",
  example: { path: "app/controllers/pets_controller.rb" },
  paths: ACTION_PATHS,
  calls: onCalls(SKIP_FILTER_MACROS, (call, { report }) => {
    const options = call.arguments.at(-1);
    if (call.receiver || options?.kind !== "hash") return;
    const [condition, only, except] = ["if", "only", "except"].map((name) =>
      pairsOf(options).findLast(({ key }) => isSymbol(key, name)),
    );
    const surplus = only ? condition : except;
    if (!condition || !surplus) return;
    const message = `Either of \`if:\` and \`${only ? "only" : "except"}:\` is enough to skip the filter. Say it in one \`if:\`.`;
    report(surplus, message, removeElement(surplus, options.elements));
  }),
});
