import {
  defineRule,
  findPair,
  isString,
  removeElement,
  replace,
  soleArgument,
  withoutBlock,
} from "../../src/lint/index.js";
import { findNamedPair } from "./shared/options.js";

export default defineRule({
  name: "Rails/RenderPlainText",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "Rails 5.1 dropped `render text:`. `plain:` sets the content type by itself.",
  bad: 'render text: "pong", content_type: "text/plain"',
  good: 'render plain: "pong"',
  fixSafety:
    "Always unsafe: from Rails 5.1 on, the old call looks for a template, so the response changes.",
  differs:
    "The fix keeps the call's parentheses, the order of its options, and `**options`. There is none if `plain:` is given too. A key that is worked out does not hide the call, as it does from the cop.",
  example: { path: "app/controllers/health_controller.rb" },
  calls: {
    render(call, { report, text }) {
      const options = soleArgument(call);
      if (call.receiver || options?.kind !== "hash") return;
      const body = findPair(options, "text");
      const type = findNamedPair(options, "content_type");
      if (!body || !type || !isString(type.value, "text/plain")) return;
      const fix = [
        replace(body, `plain: ${text(body.value)}`),
        removeElement(type, options.elements),
      ];
      report(withoutBlock(call), "Use `render plain:`.", findPair(options, "plain") ? null : fix);
    },
  },
});
