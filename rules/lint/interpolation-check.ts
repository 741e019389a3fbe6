import { defineRule, isInterpolated, replace, soleStatement } from "../../src/lint/index.js";
import { GrammarError, LimitError, parse } from "../../src/syntax/index.js";

const INTERPOLATION = /(?<!\\)#\{.*\}/;

export default defineRule({
  name: "Lint/InterpolationCheck",
  tier: "gate",
  fix: "unsafe",
  why: "Single quotes do not interpolate: the `#{}` ends up in the string as typed.",
  bad: "greeting = 'Hello, #{name}'",
  good: 'greeting = "Hello, #{name}"',
  fixSafety:
    "Always unsafe: the code in `#{}` then runs, and backslashes start escapes. The text may be a template that is evaluated later.",
  nodes: {
    string(string, { report, text }) {
      if (string.open?.text !== "'") return;
      const content = text(string).slice(1, -1);
      if (!INTERPOLATION.test(content)) return;
      const source = content.includes('"') ? `%{${content}}` : `"${content}"`;
      if (!interpolates(source)) return;
      report(string, "Single quotes do not interpolate.", replace(string, source));
    },
  },
});

/** What does not parse as Ruby, such as a template for another language, was not meant as Ruby. */
function interpolates(source: string): boolean {
  try {
    const string = soleStatement(parse(source).program);
    return string?.kind === "string" && isInterpolated(string);
  } catch (error) {
    if (error instanceof GrammarError || error instanceof LimitError) return false;
    throw error;
  }
}
