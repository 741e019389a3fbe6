import { defineRule, replace } from "../../src/lint/index.js";

const PREFIXED = /^([-+]?)0(?:O?([0-7]+)|X([\dA-F]+)|B([01]+)|[dD]0*(\d+))$/;

export default defineRule({
  name: "Style/NumericLiteralPrefix",
  tier: "gate",
  fix: "safe",
  why: "A lower-case `0o`, `0x` or `0b` stands out from the digits; a bare leading zero hides that the number is octal.",
  bad: "File.chmod(0644, path)",
  good: "File.chmod(0o644, path)",
  differs: "`0d019` becomes `19`, since `019` would be read as octal.",
  fixSafety:
    "Both spellings are the same number, so the fix assumes nothing. An octal that was meant as a decimal, such as `010`, stays eight.",
  nodes: {
    integer(node, { report }) {
      const match = node.text.length > 1 && PREFIXED.exec(node.text);
      if (!match) return;
      const [, sign = "", octal, hex, binary, decimal = ""] = match;
      const digits =
        (octal && `0o${octal}`) ?? (hex && `0x${hex}`) ?? (binary && `0b${binary}`) ?? decimal;
      report(node, `Write \`${sign}${digits}\`.`, replace(node, sign + digits));
    },
  },
});
