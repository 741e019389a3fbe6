import {
  defineRule,
  findAll,
  fingerprint,
  isLiteral,
  isLocal,
  isSafeNavigation,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { GEMSPECS, specificationOf } from "./shared/specification.js";

export default defineRule({
  name: "Gemspec/DuplicatedAssignment",
  tier: "gate",
  severity: "warning",
  paths: GEMSPECS,
  example: { path: "example.gemspec" },
  why: "When a gemspec sets an attribute twice, the first value is lost.",
  bad: 'Gem::Specification.new do |spec|\n  spec.name = "one"\n  spec.name = "two"\nend',
  good: 'Gem::Specification.new do |spec|\n  spec.name = "two"\nend',
  calls: {
    new(call, { report, lines }) {
      const spec = specificationOf(call);
      if (!spec) return;
      const firstLines = new Map<string, number>();
      for (const setter of findAll(spec.block, ["call"])) {
        const attribute = attributeSetBy(setter, spec.name);
        if (attribute === null) continue;
        const line = firstLines.get(attribute);
        if (line) report(setter, `This is already set on line ${line}.`);
        else firstLines.set(attribute, lines.lineOf(setter.start));
      }
    },
  },
});

/** A key for `spec.name =` or `spec.metadata["key"] =`. */
function attributeSetBy(call: Call, spec: string): string | null {
  const {
    form,
    receiver,
    method,
    arguments: [key],
  } = call;
  if (isSafeNavigation(call) || isSafeNavigation(receiver)) return null;
  if (form === "setter") return isLocal(receiver, spec) ? method : null;
  if (form !== "indexSetter" || receiver?.kind !== "call" || !isLocal(receiver.receiver, spec))
    return null;
  return key && isLiteral(key) ? `${receiver.method} ${fingerprint(key)}` : null;
}
