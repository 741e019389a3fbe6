/** Named like predicates, they give a number or `nil`. */
const NOT_BOOLEAN = ["infinite?", "nonzero?"];

/** Whether the method's name promises a yes or a no. */
export function isPredicateName(method: string): boolean {
  return method.endsWith("?") && !NOT_BOOLEAN.includes(method);
}
