const TOKEN =
  /\s+|#.*|[@$:]{0,2}\w+[?!]?:?|"[^"\n]*"|'[^'\n]*'|&\.|::|[=!]~|[=!<>|&+*-]=|&&|\|\||<<|=>|->|\.\.\.?|[^]/g;

/** What a mutation may bring in, besides the file's own tokens. */
const SPARE_TOKENS = [
  ..."( ) [ ] { } , ; . &. :: ? : ! not - + * ** & && || and or = == =~ => .. <<".split(" "),
  ..."if unless while rescue ensure then do begin return self. defined? it _1 nil true 1 2r ''".split(
    " ",
  ),
  "\n",
  " \\\n",
  " # note\n",
];

/** Gives whole numbers below a bound. The same seed gives the same numbers. */
export type Random = (bound: number) => number;

export function seededRandom(seed: number): Random {
  let state = seed >>> 0;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

/** Drops, doubles, swaps, replaces, inserts or wraps a token, once or twice. Few results are Ruby. */
export function mutate(text: string, random: Random): string {
  const tokens: string[] = text.match(TOKEN) ?? [];
  const places = [...tokens.keys()].filter((index) => !/^#|^\s*\n/.test(tokens[index] ?? ""));
  const pick = (list: readonly string[]): string => list[random(list.length)] ?? "";
  for (let count = 1 + random(2); count > 0; count--) {
    const place = random(places.length);
    const [at = 0, near = at] = [places[place], places[place + 1 + random(4)]];
    const [token = "", other = ""] = [tokens[at], tokens[near]];
    const mutations: (() => void)[] = [
      () => (tokens[at] = ""),
      () => (tokens[at] = `${token} ${token}`),
      () => ([tokens[at], tokens[near]] = [other, token]),
      () => (tokens[at] = pick(tokens)),
      () => (tokens[at] = pick(SPARE_TOKENS)),
      () => (tokens[at] = pick(SPARE_TOKENS) + token),
      () => (tokens[at] = `${token} ${pick(SPARE_TOKENS)} `),
      () =>
        ([tokens[at], tokens[near]] = at === near ? [token, token] : [`(${token}`, `${other})`]),
    ];
    mutations[random(mutations.length)]?.();
  }
  return tokens.join("");
}
