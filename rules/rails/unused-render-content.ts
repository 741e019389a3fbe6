import { defineRule, findPair, isSymbol, literalText } from "../../src/lint/index.js";
import type { Call, Node } from "../../src/syntax/index.js";

const BODILESS_STATUSES = new Map([
  [100, "continue"],
  [101, "switching_protocols"],
  [102, "processing"],
  [103, "early_hints"],
  [204, "no_content"],
  [205, "reset_content"],
  [304, "not_modified"],
]);

const CONTENT_OPTIONS =
  "action body content_type file html inline js json layout plain raw template text xml".split(" ");

export default defineRule({
  name: "Rails/UnusedRenderContent",
  tier: "named",
  plugin: "standard-rails",
  severity: "warning",
  why: "A response with the status 1xx, 204, 205 or 304 has no body. What is rendered for it is thrown away.",
  bad: "render json: pet, status: :no_content",
  good: "head :no_content",
  example: { path: "app/controllers/pets_controller.rb" },
  calls: {
    render(call, { report }) {
      if (call.receiver || !isBodiless(findPair(call.arguments.at(-1), "status")?.value)) return;
      const content = contentOf(call);
      if (content)
        report(content, "A response with this status has no body. Use `head`, or another status.");
    },
  },
});

function isBodiless(status: Node | undefined): boolean {
  if (status?.kind === "integer") return BODILESS_STATUSES.has(status.value);
  return isSymbol(status, [...BODILESS_STATUSES.values()]);
}

function contentOf({ arguments: [first, second, third] }: Call): Node | null {
  if (!second) return findPair(first, CONTENT_OPTIONS);
  return first && !third && literalText(first) !== null ? first : null;
}
