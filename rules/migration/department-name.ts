import { defineRule, replace } from "../../src/lint/index.js";
import { isDepartment, qualifiedName } from "../shared/cop-lookup.js";

const BARE_LIST =
  /^# *rubocop *: *(?:disable|enable|todo) +[A-Za-z\d/]+(?: *, *[A-Za-z\d/]+)*[, ]*$/;
const PLUGIN_DEPARTMENTS = [
  "Betterment",
  "Capybara",
  "FactoryBot",
  "Minitest",
  "Rails",
  "Rake",
  "RSpec",
  "ThreadSafety",
];

export default defineRule({
  name: "Migration/DepartmentName",
  tier: "gate",
  fix: "safe",
  why: "A rule's name is only unique together with its department.",
  bad: "eval(script) # rubocop:disable Eval",
  good: "eval(script) # rubocop:disable Security/Eval",
  fixSafety: "The fix changes only a comment, and only where one rule alone has that name.",
  file({ directives, report }) {
    for (const { comment, names } of directives) {
      if (!BARE_LIST.test(comment.text)) continue;
      for (const name of names.filter(({ text }) => isBare(text))) {
        const qualified = qualifiedName(name.text);
        report(name, "Name the department too.", qualified ? replace(name, qualified) : null);
      }
    }
  },
});

function isBare(name: string): boolean {
  return (
    !name.includes("/") &&
    name !== "all" &&
    !isDepartment(name) &&
    !PLUGIN_DEPARTMENTS.includes(name)
  );
}
