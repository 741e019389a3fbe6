import { TOKEN, childAt, optionalField, unexpected, type Concrete } from "../concrete/node.js";
import type { Block, Def, Parameter, ParameterForm, Parameters, Targets } from "../nodes/index.js";
import { targetsOf } from "./assignments.js";
import type { Context } from "./context.js";
import { NONE } from "./link.js";

const FORMS: Record<string, ParameterForm> = {
  identifier: "required",
  optional_parameter: "optional",
  splat_parameter: "rest",
  keyword_parameter: "keyword",
  hash_splat_parameter: "keywordRest",
  hash_splat_nil: "noKeywords",
  forward_parameter: "forward",
};

export function fillParameters(owner: Block | Def, node: Concrete | null, context: Context): void {
  if (!node) return;
  const enclosed = childAt(node, 0).type === TOKEN;
  const parameters: Parameters = {
    kind: "parameters",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    open: enclosed ? context.token(childAt(node, 0)) : null,
    elements: [],
    trailingComma: null,
    locals: [],
    close: enclosed ? context.token(childAt(node, -1)) : null,
  };
  // Set before the defaults are read: `it` is a call in a block that has parameters.
  owner.parameters = parameters;

  for (const child of node.children) {
    if (child.field === "locals") {
      parameters.locals.push(convertParameter(child, "blockLocal", context));
    } else if (child.type !== TOKEN) {
      parameters.elements.push(convertElement(child, context));
      parameters.trailingComma = null;
    } else if (context.isToken(child, ",") && parameters.locals.length === 0) {
      parameters.trailingComma = context.token(child);
    }
  }
}

function convertElement(node: Concrete, context: Context): Parameter | Targets {
  if (node.type === "destructured_parameter") {
    return targetsOf(node, context, (element) => context.nested(element, convertElement));
  }
  // A repair may have put a `*` in place of the `&`, so the real text decides.
  const form = context.text[node.start] === "&" ? "block" : FORMS[node.type];
  return convertParameter(node, form ?? unexpected(node), context);
}

function convertParameter(node: Concrete, form: ParameterForm, context: Context): Parameter {
  const name = context.optionalToken(
    node.type === "identifier" ? node : optionalField(node, "name"),
  );
  const parameter: Parameter = {
    kind: "parameter",
    start: node.start,
    end: node.end,
    parent: null,
    children: NONE,
    form,
    name,
    default: null,
    variable: null,
  };
  if (name) parameter.variable = context.scope.declare(name.text, parameter);
  parameter.default = context.convertOptional(optionalField(node, "value"));
  return parameter;
}
