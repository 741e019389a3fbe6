import type { Comment, Token, Tree } from "../index.js";

/** `# standard:disable Style/For, Lint -- reason`, or the same with `rubocop:`. */
export interface Directive {
  comment: Comment;
  /** From its `#` to its colon. */
  head: Token;
  /** As typed, so that a rule can report a wrong one; empty when there is none. */
  mode: Token;
  /** Rules, departments or `all`. Unknown names are kept. */
  names: Token[];
  /** What follows the names, trimmed: nothing, `-- reason`, or a mistake. */
  rest: Token;
}

const NAME = String.raw`[A-Za-z]\w*(?:/[A-Za-z]\w*)*`;
const DIRECTIVE = new RegExp(
  String.raw`(?<head>#\s*(?:standard|rubocop)\s*:)\s*(?<mode>[\w-]*)\s*` +
    String.raw`(?<names>(?:${NAME}(?:\s*,\s*${NAME})*)?)\s*(?<rest>.*)`,
  "d",
);
const NAMES = new RegExp(NAME, "g");
const SIGNED_NAMES = new RegExp(`[+-]${NAME}`, "g");

/** In source order. A directive may follow other words in its comment, after a `#` of its own. */
export function findDirectives(tree: Tree): Directive[] {
  return tree.comments.flatMap((comment) => readDirective(comment) ?? []);
}

/** A plain `disable` or `todo`. */
export function disables({ mode }: Directive): boolean {
  return mode.text === "disable" || mode.text === "todo";
}

/** What a directive turns off and on. `push` and `next` mark each name: `-Style/For +Lint`. */
export function signedNames({ mode, names, rest }: Directive): { name: string; off: boolean }[] {
  if (mode.text === "push" || mode.text === "next") {
    const [list = ""] = rest.text.split("--");
    return Array.from(list.matchAll(SIGNED_NAMES), ([signed]) => ({
      name: signed.slice(1),
      off: signed.startsWith("-"),
    }));
  }
  const verb = /^(disable|todo|enable)(?:-next)?$/.exec(mode.text)?.[1];
  return verb ? names.map(({ text }) => ({ name: text, off: verb !== "enable" })) : [];
}

function readDirective(comment: Comment): Directive | null {
  const match = comment.form === "line" ? DIRECTIVE.exec(comment.text) : null;
  // `# # standard:disable` is a directive that was commented out.
  if (!match || /^#\s*$/.test(comment.text.slice(0, match.index))) return null;
  const group = (name: string): Token =>
    tokenAt(comment.start + (match.indices?.groups?.[name]?.[0] ?? 0), match.groups?.[name] ?? "");
  const list = group("names");
  const names = Array.from(list.text.matchAll(NAMES), (name) =>
    tokenAt(list.start + name.index, name[0]),
  );
  const rest = group("rest");
  return {
    comment,
    head: group("head"),
    mode: group("mode"),
    names,
    rest: tokenAt(rest.start, rest.text.trimEnd()),
  };
}

function tokenAt(start: number, text: string): Token {
  return { start, end: start + text.length, text };
}
