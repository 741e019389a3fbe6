import type { Hit } from "../reference/rubocop.js";

/** The one kind of hit that we leave out on purpose, and do not count as missed. */
export const SET_ASIDE = {
  rule: "Lint/CopDirectiveSyntax",
  reason: "unknown names in directives, which we tolerate since they may be a plugin's",
};

export function isSetAside({ rule, message }: Hit): boolean {
  return rule === SET_ASIDE.rule && message.startsWith("Unknown cop name");
}
