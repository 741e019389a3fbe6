import {
  blockParameterNames,
  isAmong,
  isCall,
  isKind,
  isLocal,
  literalText,
  mentionsAny,
  replace,
  soleArgument,
  soleStatement,
  span,
  STRING_KINDS,
  stringSource,
  symbolSource,
  textOf,
  withoutParentheses,
  type Context,
} from "../../../src/lint/index.js";
import type { Block, Call, Node, Tree } from "../../../src/syntax/index.js";
import { heedsActiveSupport } from "../../shared/active-support.js";

export const FILTERS = ["select", "filter", "reject"];

/** A block that passes an entry for some keys, or for all but those. */
interface KeyTest {
  /** One key, or with `isList` a collection of them. */
  keys: Node;
  isList: boolean;
  passesListed: boolean;
}

/** Reports `select`, `filter` or `reject` when `method` would do its work. */
export function checkSubset(call: Call, method: "slice" | "except", context: Context): void {
  const { report, tree } = context;
  const test = call.block && call.arguments.length === 0 ? keyTestOf(call.block, context) : null;
  if (!test) return;
  const keepsListed = test.passesListed !== (call.method === "reject");
  if (keepsListed !== (method === "slice")) return;
  const range = span(call.name, call);
  report(range, `Use \`${method}\`.`, replace(range, `${method}(${argumentsFor(test, tree)})`));
}

function keyTestOf(block: Block, context: Context): KeyTest | null {
  const names = block.parameters?.elements.length === 2 ? blockParameterNames(block) : null;
  const body = soleStatement(block);
  if (!names || body?.kind !== "call") return null;
  const isNegated = body.method === "!";
  const question = isNegated ? body.receiver : body;
  if (isCall(question, ["in?", "exclude?"]) && !heedsActiveSupport(context)) return null;
  const test = compareToKey(question, names[0]);
  if (!test || mentionsAny(test.keys, names)) return null;
  if (!isNegated) return test;
  return test.isList ? { ...test, passesListed: !test.passesListed } : null;
}

function compareToKey(test: Node | null, key: string | undefined): KeyTest | null {
  if (!isCall(test, null, { receiver: true, safeNavigation: false, block: false })) return null;
  const { receiver, method } = test;
  const argument = soleArgument(test);
  const keys = isLocal(argument, key) ? receiver : isLocal(receiver, key) ? argument : null;
  if (!keys) return null;
  if (isAmong(method, ["include?", "exclude?", "in?"])) {
    const collection = method === "in?" ? argument : receiver;
    const isList =
      keys === collection && !isKind(withoutParentheses(keys), ["range", ...STRING_KINDS]);
    return isList ? { keys, isList, passesListed: method !== "exclude?" } : null;
  }
  // A hash compares by `eql?`, which `==` is sure to agree with only for strings and symbols.
  const isExact =
    method === "eql?" || (isAmong(method, ["==", "!="]) && literalText(keys) !== null);
  return isExact ? { keys, isList: false, passesListed: method !== "!=" } : null;
}

function argumentsFor({ keys, isList }: KeyTest, tree: Tree): string {
  if (!isList) return textOf(keys, tree);
  if (keys.kind !== "array") return `*${textOf(keys, tree)}`;
  if (keys.form === "brackets") return keys.elements.map((key) => textOf(key, tree)).join(", ");
  const words = keys.elements.map(literalText).filter((word) => word !== null);
  if (words.length < keys.elements.length) return `*${textOf(keys, tree)}`;
  return words.map(keys.form === "symbols" ? symbolSource : stringSource).join(", ");
}
