// With Layout off, a fix is indented to fit its place, and the rest keeps its bytes.
import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { check } from "../lint/fixtures.js";
import { builtCommand } from "./built.js";
import { Sandbox } from "./sandbox.js";

const BEFORE = `class Parcel
    def ship( carrier )
        begin
            # Slow on Mondays.
            carrier.book( weight,
                          :express=>true )
            note <<-TEXT
      sent
            TEXT
        rescue Timeout::Error
            retry
        end
    end

    def label
        unless fragile?
            plain
        else
            wrap [1,
                  2]
        end
    end
end
`;

const AFTER = `class Parcel
    def ship( carrier )
        # Slow on Mondays.
        carrier.book( weight,
                      :express=>true )
        note <<-TEXT
      sent
            TEXT
    rescue Timeout::Error
        retry
    end

    def label
        if fragile?
            wrap [1,
                  2]
        else
            plain
        end
    end
end
`;

test.each([
  [".standard.yml", 'ignore:\n  - "**/*":\n    - Layout\n'],
  [".prettierignore", "*.rb\n"],
])("when %s turns Layout off", async (name, settings) => {
  const sandbox = Sandbox.repository({ [name]: settings, "lib/parcel.rb": BEFORE });
  const args = [await builtCommand(), "--fix", "--except", "Style/HashSyntax"];
  execFileSync(process.execPath, args, { cwd: sandbox.root, env: sandbox.env, stdio: "pipe" });
  expect(sandbox.read("lib/parcel.rb")).toBe(AFTER);
});

const fixed = (code, options) => check(code, [], { fix: "unsafe", ...options }).output;

test.each([
  ["class A\n\tinclude B, C\nend\n", "class A\n\tinclude C\n\tinclude B\nend\n"],
  [
    "def a\n  @b = b(1,\n    2) if c\nend\n",
    "def a\n  if c\n    @b = b(1,\n      2)\n  end\nend\n",
  ],
  [
    "def a\r\n  b(\r\n  ) if c\r\nend\r\n",
    "def a\r\n  if c\r\n    b(\r\n    )\r\n  end\r\nend\r\n",
  ].map((code) => code.replace("b(", "@b = b(1")),
  [
    'def a\n  @b = b("one\n two") if c\nend\n',
    'def a\n  if c\n    @b = b("one\n two")\n  end\nend\n',
  ],
  ["unless a\n    b\nelse\n    c\nend\n", "if a\n    c\nelse\n    b\nend\n"],
  ["def a\n  b\nensure\nend\n", "def a\n  b\nend\n"],
  [
    "def a\n  begin\n    b\n  end until c\nend\n",
    "def a\n  loop do\n    b\n    break if c\n  end\nend\n",
  ],
  [
    "def a\n  if b\n    c\n  else\n    if d\n      # why\n      e\n    end\n  end\nend\n",
    "def a\n  if b\n    c\n  elsif d\n    # why\n    e\n  end\nend\n",
  ],
])("the fix of %j fits its place", (code, expected) => {
  expect(fixed(code)).toBe(expected);
});

test("so does one in a region that is kept as typed", () => {
  const inRegion = (code) =>
    `# standard:disable Layout\nclass A\n${code}end\n# standard:enable Layout\n`;
  expect(fixed(inRegion("    include B, C\n"), { format: {} })).toBe(
    inRegion("    include C\n    include B\n"),
  );
});

test.each([
  ["# prettier-ignore\n", {}],
  ["", { requirePragma: true }],
])("and one that the printer leaves for %j or %j", (comment, format) => {
  const code = `${comment}class A\n    include B, C\nend\n`;
  expect(fixed(code, { format })).toBe(`${comment}class A\n    include C\n    include B\nend\n`);
});
