// As Active Support inflects by default. The cops do not load an app's own inflections either.

const UNCOUNTABLE =
  /^(?:equipment|fish|information|jeans|money|police|rice|series|sheep|species|[lm]ice|oxen)$/;
const PLURAL_ALREADY = /(?:people|men|children|octopi|viri|[it]a)$/;

/** Each is an ending and what takes its place. The first that fits holds. */
const PLURAL_ENDINGS: readonly (readonly [RegExp, string])[] = [
  [/person$/, "people"],
  [/man$/, "men"],
  [/child$/, "children"],
  [/quiz$/, "quizzes"],
  [/^ox$/, "oxen"],
  [/(?<=^[lm])ouse$/, "ice"],
  [/(?<=ind|matr|vert)[ei]x$/, "ices"],
  [/(?<=[^aeiouy]|qu)y$/, "ies"],
  [/(?<=[^f])fe$|(?<=[lr])f$/, "ves"],
  [/(?<=s|^ax|^test)is$/, "es"],
  [/(?<=[it])um$/, "a"],
  [/(?<=octop|vir)us$/, "i"],
  [/(?<=x|ch|s[hs]|alias|bus|status|buffalo|tomato)$/, "es"],
  [/(?<!s)$/, "s"],
];

/** `html_pages` for `html_page`. */
export function pluralize(word: string): string {
  if (UNCOUNTABLE.test(word) || PLURAL_ALREADY.test(word)) return word;
  const rule = PLURAL_ENDINGS.find(([ending]) => ending.test(word));
  return rule ? word.replace(...rule) : word;
}

/** `html_page` for `HTMLPage`. */
export function underscore(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, "_").toLowerCase();
}
