import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { allRules, findRules } from "../src/check/catalogue.js";
import { departmentOf, slugOf } from "../src/lint/rule.js";
import { UsageError } from "./usage-error.js";

const NAME = /^[A-Z][A-Za-z\d]*\/[A-Z][A-Za-z\d]*$/;

const CASES = `order.old_name
      ^^^^^^^^ Use \`new_name\`.
---
order.new_name
=== a near miss, which must not be reported
old_name
`;

/** Writes a rule and its cases under `root`, and tells what to do next. */
export function startRule(name: string, root: string): string {
  checkName(name);
  const [rule, cases] = [`rules/${slugOf(name)}.ts`, `test/rules/${slugOf(name)}.txt`];
  const taken = [rule, cases].find((path) => existsSync(join(root, path)));
  if (taken) throw new UsageError(`The name ${name} is taken: ${taken} exists.`);
  write(join(root, rule), ruleSource(name));
  write(join(root, cases), CASES);
  return `Wrote ${rule} and ${cases}. Next:

1. Replace the cases with your own. docs/custom-rules.md describes them.
2. See which nodes your Ruby has:
     npm run build && node dist/standard.js --print-tree FILE
3. Fill in the rule, until its test passes:
     RULES=${name} npx vitest run test/rules
4. If a gem has the cop, compare the cases with it:
     npm run compare-rule ${name}
5. Write the rule's page:
     npm run generate -- --docs`;
}

function checkName(name: string): void {
  if (!NAME.test(name)) {
    throw new UsageError(`A rule's name has the form Department/Name, in CamelCase; not ${name}.`);
  }
  const [owner] = findRules(name);
  if (owner) throw new UsageError(`The name ${name} is taken by the rule ${owner.name}.`);
  const department = departmentOf(name);
  if (slugOf(department) === "shared") {
    throw new UsageError("rules/shared/ holds what rules share, so it cannot be a department.");
  }
  const spelling = allRules()
    .map((rule) => departmentOf(rule.name))
    .find((other) => other.toLowerCase() === department.toLowerCase());
  if (spelling && spelling !== department) {
    throw new UsageError(`The department is spelled ${spelling}, not ${department}.`);
  }
}

/** A working example, but for the three texts: the tester refuses a rule that lacks one. */
function ruleSource(name: string): string {
  return `import { defineRule, replace } from "../../src/lint/index.js";

export default defineRule({
  name: "${name}",
  // TODO: "gate" if Standard enables the cop of this name. For a plugin's cop, add \`plugin\`.
  tier: "advice",
  // TODO: "unsafe" if the fix can change what a program does. Leave it out if there is no fix.
  fix: "safe",
  // TODO: what the fix assumes, and when it is unsafe.
  fixSafety: "The fix assumes that the receiver also has \`new_name\`.",
  // TODO: the methods and keywords that a safe fix adds or removes. The guard allows no others.
  rewrites: ["old_name", "new_name"],
  // TODO: a sentence or two, then Ruby that is reported, and Ruby that is not.
  why: "",
  bad: "",
  good: "",
  // TODO: handlers by method name, or under \`nodes\` by kind.
  calls: {
    old_name(call, { report }) {
      if (!call.receiver) return;
      report(call.name, "Use \`new_name\`.", replace(call.name, "new_name"));
    },
  },
});
`;
}

function write(file: string, text: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
}
