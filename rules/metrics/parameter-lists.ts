import { defineRule, isCall, isLambdaOrProc, ownerOf } from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const LIMIT = 5;
const OPTIONAL_LIMIT = 3;

export default defineRule({
  name: "Metrics/ParameterLists",
  tier: "advice",
  why: "More than 5 parameters, or more than 3 optional ones, are easy to mix up, and often belong together in an object. Keywords count; `&block` does not.",
  bad: "def ship(name, street, town, zip, country, speed)\nend",
  good: "def ship(address, speed)\nend",
  differs:
    "The `initialize` of a `Struct.new` or `Data.define` block is exempt even when other methods stand beside it.",
  nodes: {
    parameters(parameters, { report }) {
      const { parent: owner, children } = parameters;
      if (!owner || children.length <= OPTIONAL_LIMIT) return;
      const forms = children.map((child) => (child.kind === "parameter" ? child.form : "required"));
      const optional = forms.filter((form) => form === "optional").length;
      if (owner.kind === "def" && optional > OPTIONAL_LIMIT) {
        const message = `This method has ${optional} optional parameters; the limit is ${OPTIONAL_LIMIT}.`;
        report(owner, message);
      }
      const count = forms.filter((form) => form !== "block").length;
      if (count <= LIMIT || isExempt(owner)) return;
      report(parameters, `This list has ${count} parameters; the limit is ${LIMIT}.`);
    },
  },
});

function isExempt(owner: Node): boolean {
  if (owner.kind !== "def") return isLambdaOrProc(owner.parent);
  const call = ownerOf(owner)?.parent;
  const isRecord =
    isCall(call, "new", { receiver: "Struct" }) || isCall(call, "define", { receiver: "Data" });
  return isRecord && owner.name.text === "initialize";
}
