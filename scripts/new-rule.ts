// `npm run new-rule Department/Name`: starts a rule and its cases.

import { ROOT } from "./generate-listing.js";
import { startRule } from "./rule-template.js";
import { runScript, UsageError } from "./usage-error.js";

await runScript(() => {
  const [name, ...others] = process.argv.slice(2);
  if (name === undefined || others.length > 0) {
    throw new UsageError("Name one rule, as in `npm run new-rule Style/EmptyGreeting`.");
  }
  console.log(startRule(name, ROOT));
});
