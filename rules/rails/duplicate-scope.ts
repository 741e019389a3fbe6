import { defineRule, fingerprint, isCall } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";
import { macrosOf, macrosSharing } from "./shared/models.js";

export default defineRule({
  name: "Rails/DuplicateScope",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  why: "Two scopes with the same body are most often a copy that was never edited.",
  bad: "class Kite < ApplicationRecord\n  scope :sold, -> { where(sold: true) }\n  scope :unsold, -> { where(sold: true) }\nend",
  good: "class Kite < ApplicationRecord\n  scope :sold, -> { where(sold: true) }\n  scope :unsold, -> { where(sold: false) }\nend",
  differs: "The two branches of an `if` are not compared.",
  nodes: {
    class(node, { report }) {
      const scopes = macrosOf(node, "scope").filter(
        (call) => !call.receiver && call.arguments.length > 0,
      );
      for (const scope of macrosSharing(scopes, (call) =>
        call.arguments.slice(1).map(meaningOf).join(),
      ))
        report(scope, "Another scope has the same body.");
    },
  },
});

/** The same for `-> {}`, `->() {}` and `lambda {}`. */
function meaningOf(body: Node): string {
  const isLambda = body.kind === "lambda" || isCall(body, "lambda", { receiver: false });
  if (!isLambda || !body.block) return fingerprint(body);
  const parts = body.block.children.flatMap((child) =>
    child.kind === "parameters" ? child.children : [child],
  );
  return `->${parts.map(fingerprint).join()}`;
}
