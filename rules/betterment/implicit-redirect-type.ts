import { defineRule, findOption, isString, optionsOf, withoutBlock } from "../../src/lint/index.js";

export default defineRule({
  name: "Betterment/ImplicitRedirectType",
  tier: "advice",
  plugin: "betterlint",
  why: "A redirect in the routes is permanent by default, and browsers remember it long after the route has changed.",
  bad: 'get "/help", to: redirect("/support")',
  good: 'get "/help", to: redirect("/support", status: 302)',
  differs: "A block that uses `_1` or `it` is checked too.",
  example: { path: "config/routes.rb" },
  paths: /(?:^|\/)routes\.rb$/,
  calls: {
    redirect(call, { report }) {
      if (call.receiver || findOption(call, "status")) return;
      const [target, ...rest] = optionsOf(call) ? call.arguments.slice(0, -1) : call.arguments;
      if (target ? !isString(target) || rest.length > 0 : !call.block) return;
      report(withoutBlock(call), "Give a `status:`: 301 if this is permanent, 302 if not.");
    },
  },
});
