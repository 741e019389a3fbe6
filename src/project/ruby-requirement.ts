// Reads version requirements out of a gemspec or a Gemfile. Patterns do it, and not the parser,
// which a run that is answered from the cache never starts.

/** A requirement with no lower bound allows this one, as in RuboCop. */
const OLDEST_RUBY = 2.0;

const COMMENT_OR_STRING = /^=begin\b[^]*?^=end\b|("(?:[^"\\\n]|\\.)*"|'[^'\n]*')|#.*/gm;
const REQUIREMENT = /^\s*(>=?|<=?|~>|!?=)?\s*(\d+(?:\.\d+)?)/;

/** The oldest Ruby that a gemspec's `required_ruby_version` allows; null if only Ruby could tell. */
export function oldestRubyOfGemspec(source: string): number | null {
  const code = withoutComments(source);
  const value = expressionAfter(/\.required_ruby_version\s*=(?![=~])/, code);
  return oldestAllowedBy(stringsIn(value, code));
}

/** What a Gemfile's `ruby` line gives: a version, or the file that holds one. */
export function rubyOfGemfile(source: string): { version: number | null; file?: string } {
  const code = withoutComments(source);
  const value = expressionAfter(/^[ \t]*ruby(?=[ \t(])/m, code);
  const file = /(?:\bfile:|:file\s*=>|File\.read\(?)\s*["']([^"']+)/.exec(value)?.[1];
  // What follows `engine:` or `patchlevel:` is no version of the language.
  const [requirements = ""] = value.split(/\b(?:engine|patchlevel)/);
  return { version: oldestAllowedBy(stringsIn(requirements, code)), file };
}

function oldestAllowedBy(requirements: readonly string[]): number | null {
  const bounds = requirements.flatMap((requirement) => {
    const [, operator = "=", version] = REQUIREMENT.exec(requirement) ?? [];
    if (!version) return [];
    return /^[<!]/.test(operator) ? OLDEST_RUBY : Number(version);
  });
  return bounds.length > 0 ? Math.max(OLDEST_RUBY, ...bounds) : null;
}

function withoutComments(source: string): string {
  return source.replace(COMMENT_OR_STRING, "$1");
}

/** Up to the end of its statement, which an open bracket or a comma carries over a line's end. */
function expressionAfter(start: RegExp, code: string): string {
  const match = start.exec(code);
  const rest = match ? code.slice(match.index + match[0].length).trimStart() : "";
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(/[,\\]\s*|[[\]()\n;]/g)) {
    if ("[(".includes(token)) depth++;
    else if ("])".includes(token)) depth--;
    else if ("\n;".includes(token) && depth <= 0) return rest.slice(0, index);
  }
  return rest;
}

/** A constant or a variable counts as the string that `code` gives it. */
function stringsIn(expression: string, code: string): string[] {
  const valueOf = (name: string): string | undefined =>
    new RegExp(`^\\s*${name}\\s*=\\s*["']([^"']*)`, "m").exec(code)?.[1];
  const tokens = expression.matchAll(/["']([^"']*)["']|%([wWqQ])[[({]([^\])}]*)|\w+/g);
  return Array.from(tokens).flatMap(([token, quoted, kind, body = ""]) => {
    if (kind) return /w/i.test(kind) ? body.split(/\s+/) : body;
    if (quoted === undefined) return valueOf(token) ?? [];
    return quoted.replace(/#\{(\w+)\}/g, (whole, name: string) => valueOf(name) ?? whole);
  });
}
