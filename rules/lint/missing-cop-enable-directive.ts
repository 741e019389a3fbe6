import { defineRule, disables, type Directive } from "../../src/lint/index.js";
import { standardCopsNamed } from "../shared/cop-lookup.js";

export default defineRule({
  name: "Lint/MissingCopEnableDirective",
  tier: "gate",
  why: "A rule that is never enabled again stays off for all the code that is later added to the file.",
  bad: "# standard:disable Security/Eval\neval(script)",
  good: "# standard:disable Security/Eval\neval(script)\n# standard:enable Security/Eval",
  differs:
    "Only the cops that Standard enables count, as they do under `standardrb`. A `pop` ends what was disabled since its `push`.",
  file({ directives, report }) {
    let disabled = new Map<string, { directive: Directive; name: string }>();
    const pushed: (typeof disabled)[] = [];
    for (const directive of directives.filter(({ comment }) => comment.ownLine)) {
      const mode = directive.mode.text;
      if (mode === "push") pushed.push(new Map(disabled));
      if (mode === "pop") disabled = pushed.pop() ?? disabled;
      for (const { text: name } of directive.names) {
        for (const cop of standardCopsNamed(name)) {
          if (disables(directive)) disabled.set(cop, { directive, name });
          else if (mode === "enable") disabled.delete(cop);
        }
      }
    }
    for (const { directive, name } of disabled.values()) {
      report(directive.comment, `Enable \`${name}\` again further down.`);
    }
  },
});
