import {
  defineRule,
  findNode,
  isCall,
  isConstant,
  isString,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";

const TRANSLATORS = ["t", "translate", "l", "localize"];
const APP_PATH = /(?:^|\/)app\//;
const RAILS_WORDS = /Rails|Acti(?:on|ve)[A-Z]|Helper|html_safe|content_tag|safe_join/;

export default defineRule({
  name: "Rails/OutputSafety",
  tier: "advice",
  why: "`html_safe`, `raw` and `safe_concat` escape nothing: they switch escaping off, so a user's text can become a script. Build markup with `tag` and `safe_join`.",
  bad: '"<b>#{name}</b>".html_safe',
  good: "tag.b(name)",
  differs:
    "Other libraries have a `raw` too, so it is reported only under `app/`, or in a file that names Rails, one of its frameworks or a view helper.",
  example: { path: "app/helpers/users_helper.rb" },
  calls: {
    html_safe(call, context) {
      if (call.receiver && call.arguments.length === 0) check(call, context);
    },
    safe_concat(call, context) {
      if (call.arguments.length === 1) check(call, context);
    },
    raw(call, context) {
      if (call.receiver || call.arguments.length !== 1) return;
      if (APP_PATH.test(context.path) || context.analyze(mentionsRails)) check(call, context);
    },
  },
});

function mentionsRails({ text }: Tree): boolean {
  return RAILS_WORDS.test(text);
}

function check(call: Call, { report }: Context): void {
  if (isString(call.receiver) || findNode(call, isTranslation)) return;
  report(call.name, `\`${call.method}\` lets this text into the page unescaped.`);
}

function isTranslation(node: Node): boolean {
  return isCall(node, TRANSLATORS) && (!node.receiver || isConstant(node.receiver, "I18n"));
}
