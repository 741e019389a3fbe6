/** One name, or any of several. */
export type Names<Name extends string = string> = Name | readonly Name[] | ReadonlySet<Name>;

declare const matched: unique symbol;

/**
 * The result of a test on more than the kind. The mark keeps TypeScript from concluding, when
 * `isCall(node, "a")` fails, that the node is no call.
 */
export type Matched<T> = T & { readonly [matched]: true };

export function isAmong(name: string, names: Names): boolean {
  if (typeof names === "string") return name === names;
  return "has" in names ? names.has(name) : names.includes(name);
}
