import {
  blockPassOf,
  chainedCall,
  evidentClassOf,
  isCall,
  isKind,
  isLocal,
  isString,
  literalText,
  plainArguments,
  soleStatement,
  symbolProcOf,
} from "../../../src/lint/index.js";
import type { Block, Call, Node } from "../../../src/syntax/index.js";

const DESCRIPTOR = /(?:^|[@_])(?:fd|fileno|descriptor|sysopen)$/;

/** `File.open(path, mode)` whose file is sent one message and nothing else. */
export interface OpenedFile {
  /** From `File` to the end of the message or block. */
  whole: Call;
  /** What follows the dot in `file.write(text)`; null for `&:read`. */
  message: Call | null;
  path: Node;
  mode: string;
}

/** Covers `File.open(…).method`, `File.open(…) { |file| file.method }` and `&:method`. */
export function openedOnlyFor(open: Call, method: string): OpenedFile | null {
  if (!isCall(open, null, { receiver: "File", safeNavigation: false })) return null;
  const [path, modeArgument, extra] = plainArguments(open);
  if (!path || extra || (modeArgument && !isString(modeArgument))) return null;
  const mode = literalText(modeArgument) ?? "r";
  if (blockPassOf(open)) {
    return symbolProcOf(open) === method ? { whole: open, message: null, path, mode } : null;
  }
  const message = open.block ? messageIn(open.block) : chainedCall(open);
  if (!isCall(message, method, { safeNavigation: false, block: false })) return null;
  return { whole: open.block ? open : message, message, path, mode };
}

function messageIn(block: Block): Call | null {
  const [file, extra] = block.parameters?.elements ?? [];
  if (file?.kind !== "parameter" || file.form !== "required" || extra) return null;
  const message = soleStatement(block);
  return message?.kind === "call" && isLocal(message.receiver, file.name?.text) ? message : null;
}

/** Whether `File.open` may be getting a descriptor or several arguments, which `File.read` and `File.write` reject. */
export function mayBeNoPath(path: Node): boolean {
  if (path.kind === "splat" || evidentClassOf(path) === "Integer") return true;
  return isKind(path, ["call", "local", "instanceVariable"]) && DESCRIPTOR.test(path.name.text);
}
