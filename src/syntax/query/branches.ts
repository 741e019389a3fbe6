import type { Body, Case, CaseIn, If } from "../index.js";

export type Conditional = If | Case | CaseIn;

/** The `if` and each of its `elsif`s. */
export function ifChain(node: If): If[] {
  const chain = [node];
  for (let next = node.else; next?.kind === "if"; next = next.else) chain.push(next);
  return chain;
}

/** The body of the closing `else`, past any `elsif`; null when there is none. */
export function elseBody(node: Conditional): Body | null {
  const last = node.kind === "if" ? ifChain(node).at(-1) : node;
  return last?.else?.body ?? null;
}

/** The body of every branch in source order, with that of `else` if there is one. */
export function branchBodies(node: Conditional): Body[] {
  const bodies = (node.kind === "if" ? ifChain(node) : node.branches).map(({ body }) => body);
  const otherwise = elseBody(node);
  return otherwise ? [...bodies, otherwise] : bodies;
}
