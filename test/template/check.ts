import { checkText } from "../../src/check/check.js";
import { loadParsersFor } from "../../src/project/parsers.js";

const DEFAULTS = {
  path: "a.html.erb",
  format: {},
  rubyVersion: 3.1,
  fix: "none",
  only: [],
  except: [],
};

await loadParsersFor(DEFAULTS);

export function check(text, { rules, ...options } = {}) {
  return checkText(text, { ...DEFAULTS, ...options }, { files: { read: () => null }, rules });
}

/** Each as "line:column Rule/Name", without the layout's. */
export function offensesIn(text, options) {
  const { offenses, problems } = check(text, { format: null, ...options });
  return [
    ...problems,
    ...offenses.map(({ rule, location }) => `${location.line}:${location.column} ${rule}`),
  ];
}

export function fixed(text, options) {
  return check(text, { fix: "safe", ...options }).output ?? text;
}

export function formatted(text, format = {}) {
  return fixed(text, { only: ["Layout/Format"], format });
}
