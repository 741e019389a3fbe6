import {
  defineRule,
  isConstant,
  isKind,
  isSafeNavigation,
  literalText,
  onCalls,
  replace,
  stringSource,
  VARIABLE_KINDS,
  withoutBlock,
} from "../../src/lint/index.js";
import type { Node } from "../../src/syntax/index.js";

const FAMILIES = ["OpenSSL::Cipher", "OpenSSL::Digest"];

export default defineRule({
  name: "Lint/DeprecatedOpenSSLConstant",
  tier: "gate",
  fix: "safe",
  why: "OpenSSL's constants for single algorithms are deprecated. Name the algorithm in a string.",
  bad: "OpenSSL::Digest::SHA256.new",
  good: 'OpenSSL::Digest.new("SHA256")',
  differs: "`CipherError` and `DigestError` are not taken for algorithms.",
  fixSafety:
    "The object is then a plain `OpenSSL::Digest` or `OpenSSL::Cipher` of the same algorithm. The fix assumes that nothing asks for its subclass.",
  calls: onCalls(["new", "digest"], (call, { report, text }) => {
    const { receiver } = call;
    if (receiver?.kind !== "constant" || !isConstant(receiver.scope, FAMILIES)) return;
    const algorithm = receiver.name.text;
    if (algorithm === "Digest" || algorithm.endsWith("Error") || isSafeNavigation(call)) return;
    if (call.arguments.some((node) => isKind(node, [...VARIABLE_KINDS, "call", "constant"])))
      return;
    if (algorithm === "Cipher" && call.arguments.length === 0) return;

    const given = call.arguments.map(text);
    let list: string | null = given.join(", ");
    if (receiver.scope.name.text === "Digest")
      list = [stringSource(algorithm), ...given].join(", ");
    else if (algorithm !== "Cipher") list = cipherName(algorithm, call.arguments);
    const range = withoutBlock(call);
    const fix =
      list === null ? null : replace(range, `${text(receiver.scope)}.${call.method}(${list})`);
    report(range, `Pass the algorithm's name to \`${text(receiver.scope)}\`.`, fix);
  }),
});

/** `"aes-128-gcm"` for `AES.new(128, :GCM)`; null when a part is only known at run time. */
function cipherName(algorithm: string, details: readonly Node[]): string | null {
  const parts = details.map((node) => (node.kind === "integer" ? node.text : literalText(node)));
  if (parts.includes(null)) return null;
  const family = algorithm.replace(/^AES(?=\d)/, "AES-");
  if (family !== algorithm && parts.length === 0) parts.push("CBC");
  return stringSource([family, ...parts].join("-").toLowerCase());
}
