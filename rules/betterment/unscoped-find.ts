import {
  contains,
  defineRule,
  findAll,
  findNode,
  isCall,
  isKind,
  withoutBlock,
  type Context,
} from "../../src/lint/index.js";
import type { Call, Node, Tree } from "../../src/syntax/index.js";
import {
  definitionsAround,
  isInput,
  mentionsParams,
  passedValues,
} from "./shared/request-input.js";

const FINDERS = ["find", "find_by", "find_by!", "where"];
const GRAPHQL = /\bgraphql\b/i;

export default defineRule({
  name: "Betterment/UnscopedFind",
  tier: "advice",
  plugin: "betterlint",
  why: "A search of the whole table by what the client sent finds other people's records too. Start from the current user. In GraphQL code, every argument counts as sent by the client.",
  bad: "Invoice.find(params[:id])",
  good: "current_user.invoices.find(params[:id])",
  differs: "A call with `&.` is checked too.",
  example: { path: "app/controllers/invoices_controller.rb" },
  nodes: {
    call(call, context) {
      if (!searchesTable(call) || !(takesInput(call, context) || isInGraphQl(call, context)))
        return;
      context.report(
        withoutBlock(call),
        "This can find any user's record. Start from an association.",
      );
    },
  },
});

function searchesTable({ method, receiver }: Call): boolean {
  if (method !== "where" && !method.startsWith("find")) return false;
  if (method.startsWith("find_by_")) return true;
  const model = isCall(receiver, null, { block: false }) ? receiver.receiver : receiver;
  return FINDERS.includes(method) && model?.kind === "constant";
}

function takesInput(call: Call, context: Context): boolean {
  if (!context.analyze(mentionsParams)) return false;
  const definitions = definitionsAround(call, context);
  return passedValues(call).some((value) => isInput(value, definitions));
}

function isInGraphQl(call: Call, { path, analyze }: Context): boolean {
  return (
    GRAPHQL.test(path) || analyze(graphQlNamespaces).some((namespace) => contains(namespace, call))
  );
}

/** The outermost classes and modules that name a `GraphQL` constant anywhere. */
function graphQlNamespaces({ text, program }: Tree): Node[] {
  if (!GRAPHQL.test(text)) return [];
  const isGraphQl = (node: Node): boolean =>
    node.kind === "constant" && GRAPHQL.test(node.name.text);
  const isInner = ({ parent }: Node): boolean => isKind(parent, ["class", "module"]);
  return findAll(program, ["class", "module"], isInner).filter((node) => findNode(node, isGraphQl));
}
