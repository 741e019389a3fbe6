import fc from "fast-check";
import { readRuby } from "../../src/guard/index.js";

// A small grammar of Ruby. In a form, E is an expression, P a primary, A arguments, S a statement,
// B a body, T a pattern and N a name; `~` is a place where a line may break.

const NAMES = ["a", "b", "total", "a_rather_long_name", "the_longest_name_in_this_small_world"];

const LITERALS = [
  ...["1", "-2", "10000", "1.5", "nil", "true", "self", "@held", "$out", "Box", "Box::LID", ":a"],
  ...["'a'", '"a b"', `'say "a"'`, `"it's"`, "'\\n'", '"\\n"', "'#{a}'", "?a", ":'a b'", "'é🌞'"],
  ...["/a\\/b/", "%r{ a}x", "%w[a b]", "%i(a b)", "[]", "{}", "['a', 'b']", "[:a, :b]", '"#@a"'],
  ...[
    "0x1F",
    "1e3",
    "2r",
    "::Box",
    "$1",
    "`ls`",
    "%q(a)",
    "%W[a#{1} \\n]",
    "'a' 'b'",
    "super",
    ":+",
  ],
];

const PRIMARIES = [
  ...["(~E~)", "N(~A~)", "P.N", "P&.N", "P~.N(A)", "P.~N", "P[~E~]", "P.N.N(A).N", "yield(E)"],
  ...["[~E,~E~]", "[~*P,~E,~]", "{~N: E,~N:~E~}", "{~E =>~E,~:N => E~}", "{ **P }", '"a #{E} b"'],
  ...["N {~S~}", "P.N { |N|~B~}", "P.N(A) do |N, (N, *)|\nB\nend", "->(N) {~S~}", "-> do\nB\nend"],
  ...["if E\nB\nend", "if E then S else S end", "if E\nB\nelsif E\nB\nelse\nB\nend"],
  ...["unless E\nB\nelse\nB\nend", "while E\nB\nend", "for N in E do\nB\nend"],
  ...["case E\nwhen E,~E then S\nelse\nB\nend", "case E\nin T\nB\nin T if E then S\nend"],
  ...["begin\nB\nend", "begin\nB\nrescue Box,~Lid => N\nB\nensure\nB\nend", "defined?(E)"],
  ...["P.(A)", "P::Box", "P::N(A)", "super(A)", "N(N A)", "N(A) { _1 }", "(S; S)", "not(E)"],
  ...["lambda do |N = P, key: P; own|\nB\nrescue\nB\nend", "until E do S end", "{ 'a b': E, N: }"],
  ...["case\nwhen *P\nB\nend", "if E\nS\nelse\nS\nend", "unless E\nS\nend", "/a#{E}/", ':"a#{E}"'],
];

const EXPRESSIONS = [
  ...["P +~E", "P *~E", "P -~P", "P ** P", "P <<~~E", "P ==~P", "P &&~E", "P ||~E", "!P", "-P"],
  ...["P ?~~E :~~E", "(P..P)", "N =~~E", "N +=~E", "@held ||=~E", "P.N =~~E", "P[E] =~~E"],
  ...["P !=~~P", "P | E", "P < P", "P / E", "P % E", "(P...)", "defined? P", "N = E rescue E"],
];

const ARGUMENTS = ["E", "E,~E", "N:~E", "E,~N: E,~N: E", "*P,~&N", ":N => E", "E,~**P"];

const STATEMENTS = [
  ...["N A", "P.N A", "N A do\nB\nend", "N N A", "N =~~N A", "N, N =~~E,~E", "N, *N =~~E"],
  ...["S if~E", "S unless E", "S while E", "S until E", "S rescue E", "E and~E", "E or E", "not E"],
  ...["return E", "return E,~E", "next E", "P => T", "P in T", "begin\nB\nend while E"],
  ...["def N(~N,~N = E,~*rest,~key: E~)\nB\nend", "def self.N\nB\nrescue\nB\nend", "def N() =~~E"],
  ...["class << self\nB\nend", "N(<<-TEXT, N)\n  a #{N}  \n  TEXT", "N = <<-'TEXT'.N\n a\n\nTEXT"],
  ...["N (E)", "N (E), A", "N (E).N", "N (E) { S }", "yield A", "super A", "break E", "return"],
  ...["return [E, E]", "return(E)", "N = *P", "(N, N), P.N = E", "private def N(N)\nB\nend"],
  ...["class Box < P\nB\nend", "module Box\nB\nend", "def N(...)\nN(~...~)\nend", "alias N N"],
  ...["def N(*, **, &)\nN(~*,~**,~&~)\nend", "expect(E).to N A", "expect { S }.not_to N(A) { S }"],
];

const PATTERNS = [
  "[~T,~*~]",
  "{~N: T~}",
  "Box(T, T)",
  "1 |~nil",
  "Box => N",
  "[*, T, *]",
  "N: T, **nil",
  "T, *N",
  "^(E)",
  "(T)",
  "1..",
  "{ N:, **N }",
];

const { body } = fc.letrec((tie) => {
  const symbols = {
    E: tie("expression"),
    P: tie("primary"),
    A: tie("arguments"),
    S: tie("statement"),
    B: tie("body"),
    T: tie("pattern"),
    N: fc.constantFrom(...NAMES),
    "~": fc.constantFrom("", "", "\n"),
    // A doubled mark is one that must not touch what is before it.
    "~~": fc.constantFrom(" ", " ", "\n"),
  };
  const expand = (form) =>
    fc
      .tuple(...form.split(/(\b[EPASBTN]\b|~~?)/).map((part) => symbols[part] ?? fc.constant(part)))
      .map((parts) => parts.join(""));
  const choice = (simple, forms) =>
    fc.oneof(
      { depthIdentifier: "ruby", maxDepth: 5, depthSize: "medium", withCrossShrink: true },
      simple,
      { weight: 3, arbitrary: fc.oneof(...forms.map(expand)) },
    );
  return {
    primary: choice(fc.oneof(symbols.N, fc.constantFrom(...LITERALS)), PRIMARIES),
    expression: fc.oneof(tie("primary"), choice(tie("primary"), EXPRESSIONS)),
    arguments: fc.oneof(...ARGUMENTS.map(expand)),
    statement: choice(tie("expression"), STATEMENTS),
    pattern: choice(fc.constantFrom("1", "_", "Box", "'a'"), PATTERNS),
    body: fc.array(tie("statement"), { maxLength: 2 }).map((lines) => lines.join("\n")),
  };
});

/** Valid Ruby programs, untidily laid out. */
export const programs = body
  .map((text) => `${text}\n`)
  .filter((text) => text !== "\n" && !readRuby(text).error);
