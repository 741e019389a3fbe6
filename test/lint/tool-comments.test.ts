// «old→new» marks an edit of one fix.
import { expect, test } from "vitest";
import { partsToolComment } from "../../src/lint/fixes/tool-comments.js";
import { parse } from "../../src/syntax/index.js";
import { readEdits } from "../marked-edits.js";

function parts(marked) {
  const { before, edits } = readEdits(marked);
  return partsToolComment(edits, parse(before));
}

test.each([
  "«a\n→»# :nocov:\nb«→\na»\n",
  "«→b\n»a\n# :nocov:\nc«\nb→»\n",
  "«a\n# :nocov:\nb→b\n# :nocov:\na»\n",
  "#: -> void\n# More.\n  «def a; end→attr :a»\n",
  "# standard:disable-next Style\n«→b\n»a\n",
  "a«; →\n»b # steep:ignore\n",
  "a(«\n→»b) # steep:ignore\n",
  "a « # steep:ignore→\n# steep:ignore»\n",
  "«a # steep:ignore→a\nb # steep:ignore»\n",
  "  «a→» # steep:ignore\n",
  "  «@a = →»[] #: Array[String]\n",
  "«include→extend» A #[String]\n",
  "a # steep:ignore«→ Why»\n",
  "a # steep:«ignore→ignore:start»\n",
  "«→b\n»a # steep:ignore\n",
  "#: -> void\n«def a; end→attr :a»\n",
  "«→b\n»# :nocov:\na«\nb→»\n",
])("%j parts a tool's comment from its code", (marked) => {
  expect(parts(marked)).toBe(true);
});

test.each([
  "«a\n→»# A note.\nb«→\na»\n",
  "«begin\n→»# :nocov:\na«\nend→»\n",
  "«unless→if» a\n  # :nocov:\n  b\n«end→else\nunless_so\nend»\n",
  "«if→unless» a\n  # :nocov:\n  b«→ if c»\nend\n",
  "«a→b»\n# :nocov:\n«c→d»\n",
  "# :nocov:\n«a→b»\n",
  "# :nocov:\na\n",
  "#: -> void\ndef a«()→»; end\n",
  "#: -> void\ndef a; end\n«b→c»\n",
  "«a\n→»b # steep:ignore\n",
  "«if a\n  b # steep:ignore\nend→while a\nb # steep:ignore\nend»\n",
  "a # steep:ignore\n«b→c\nd»\n",
  "«self.→»a #: as String\n",
  "@a = «Array.new→[]» #: Array[String]\n",
  "a« →  »# steep:ignore\n",
  "#: -> void\n« →»  def a; end\n",
])("%j does not", (marked) => {
  expect(parts(marked)).toBe(false);
});
