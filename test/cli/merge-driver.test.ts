import { describe, expect, test } from "vitest";
import { standard } from "../project/built.js";
import { builtCommand } from "./built.js";
import { Sandbox } from "./sandbox.js";

const OLD = `class Cart
    def empty?
        return @items == nil
    end
    def label
        'cart'
    end
end
`;

const NEW = `class Cart
  def empty?
    @items.nil?
  end
  def label
    "cart"
  end
end
`;

/** `main` has `switched` and then `standard --fix`, then `later`. `topic` has each of `commits`. */
async function history({ base, commits, switched = {}, later = {}, command = "--fix" }) {
  const sandbox = Sandbox.repository(base);
  const commit = (files) => {
    sandbox.write(files);
    sandbox.git("add", ".");
    sandbox.git("commit", "--allow-empty", "--message=Edit");
  };
  sandbox.git("switch", "--create", "topic");
  commits.forEach(commit);
  sandbox.git("switch", "main");
  sandbox.write(switched);
  await standard(sandbox, command);
  [{}, later].forEach(commit);
  sandbox.git("switch", "topic");
  const driver = `node '${await builtCommand()}' --merge-driver %O %A %B %P`;
  sandbox.git("config", "merge.standard.driver", driver);
  sandbox.write({ ".git/info/attributes": "* merge=standard\n" });
  return sandbox;
}

describe.each(["rebase", "merge"])("git %s", (verb) => {
  test("crosses the layout and the fixes of the switch", async () => {
    const first = OLD.replace("@items", "@lines");
    const sandbox = await history({
      base: { "-my cart.rb": OLD },
      commits: [{ "-my cart.rb": first }, { "-my cart.rb": `${first}puts   total == nil\n` }],
      later: { "-my cart.rb": NEW.replace('"cart"', '"basket"') },
    });
    sandbox.git(verb, "main");
    expect(sandbox.read("-my cart.rb")).toBe(
      `${NEW.replace("@items", "@lines").replace('"cart"', '"basket"')}puts total.nil?\n`,
    );
  });

  test("follows the settings that came with the switch", async () => {
    const wide = (name) => `${name}(${"a".repeat(44)}, ${"b".repeat(45)})\n`;
    const fixture = (first, last) => `${first}   1\n\n\n${last}   2\n`;
    const sandbox = await history({
      base: { "lib/a.rb": `  ${wide("deliver")}`, "spec/odd.rb": fixture("a", "b") },
      commits: [{ "lib/a.rb": `  ${wide("forward")}`, "spec/odd.rb": fixture("c", "b") }],
      switched: { ".prettierrc": "printWidth: 100\n", ".standard.yml": "ignore: [spec]\n" },
      later: { "spec/odd.rb": fixture("a", "d") },
    });
    sandbox.git(verb, "main");
    expect(sandbox.read("lib/a.rb")).toBe(wide("forward"));
    expect(sandbox.read("spec/odd.rb")).toBe(fixture("c", "d"));
  });
});

test("a true conflict is marked, and holds nothing else", async () => {
  const sandbox = await history({
    base: { "a.rb": OLD, ".gitattributes": "*.rb conflict-marker-size=9\n" },
    commits: [{ "a.rb": OLD.replace("'cart'", "'trolley'") }],
    later: { "a.rb": NEW.replace('"cart"', '"basket"') },
  });
  expect(() => sandbox.git("merge", "main")).toThrow();
  expect(sandbox.git("status", "--short")).toBe("UU a.rb\n");
  expect(sandbox.read("a.rb")).toBe(
    NEW.replace(
      '    "cart"\n',
      '<<<<<<<<< ours\n    "trolley"\n=========\n    "basket"\n>>>>>>>>> theirs\n',
    ),
  );
});

test("a switch that only formatted brings no fixes", async () => {
  const sandbox = await history({
    base: { "a.rb": "puts   a == nil\n" },
    commits: [{ "a.rb": "puts   b == nil\n" }],
    command: "--fix-layout",
  });
  sandbox.git("rebase", "main");
  expect(sandbox.read("a.rb")).toBe("puts b == nil\n");
});

describe("a variable that either side reads is kept", () => {
  const method = (...lines) => `def run\n${lines.map((line) => `  ${line}\n`).join("")}end\n`;

  test("when the switch dropped it", async () => {
    const sandbox = await history({
      base: { "a.rb": method("sum = total", "one", "two") },
      commits: [{ "a.rb": method("sum = total", "one", "two(sum)") }],
    });
    sandbox.git("rebase", "main");
    expect(sandbox.read("a.rb")).toBe(method("sum = total", "one", "two(sum)"));
  });

  test("when the branch has stopped reading it", async () => {
    const start = ["sum = total", "one", "odd = two", "three"];
    const sandbox = await history({
      base: { "a.rb": method(...start, "log(sum)", "four", "five") },
      commits: [{ "a.rb": method(...start, "log", "four", "five") }],
      later: {
        "a.rb": method("sum = total", "one", "two", "three", "log(sum)", "four", "five(sum)"),
      },
    });
    sandbox.git("rebase", "main");
    expect(sandbox.read("a.rb")).toBe(
      method("sum = total", "one", "two", "three", "log", "four", "five(sum)"),
    );
  });
});

describe("nothing is lost", () => {
  async function merge(sides, name = "a.rb", files = {}) {
    const [base, ours, theirs] = sides.map((text) => Buffer.from(text, "latin1"));
    const sandbox = Sandbox.repository({ base, ours, theirs, ...files });
    const { code, stderr } = await standard(sandbox, `--merge-driver base ours theirs ${name}`);
    return { code, stderr, text: sandbox.read("ours", "latin1") };
  }

  const APART = ["a   1\n\nb\n", "c   1\n\nb\n", "a   1\n\nd\n"];

  test("of a side that is not Ruby", async () => {
    expect(await merge(APART.with(2, "a   1\n\ndef (\n"))).toEqual({
      code: 0,
      stderr: expect.stringContaining("a.rb: Merged without formatting. Their side cannot be"),
      text: "c   1\n\ndef (\n",
    });
    expect(await merge(["a\n", "b(\n", "c\n"])).toMatchObject({
      code: 1,
      text: "<<<<<<< ours\nb(\n=======\nc\n>>>>>>> theirs\n",
    });
  });

  test.each([
    ["a file of another language", "a.txt", {}],
    ["an ignored file", "vendor/a.rb", {}],
    ["a file whose settings are broken", "a.rb", { ".standard.yml": "ignore: [\n" }],
  ])("of %s", async (_, name, files) => {
    expect(await merge(APART, name, files)).toMatchObject({ code: 0, text: "c   1\n\nd\n" });
  });

  test("in another encoding", async () => {
    const source = (call) => `# encoding: shift_jis\n${call}\n`;
    const sides = ["a   '\x82\xa0'", 'a "\x82\xa0"', "b   '\x82\xa0'"].map(source);
    expect(await merge(sides)).toMatchObject({ code: 0, text: source('b "\x82\xa0"') });
  });

  test("of a binary file, which stays in conflict", async () => {
    expect(await merge(["a\0", "b\0", "c\0"], "a.png")).toMatchObject({ code: 1, text: "b\0" });
  });

  test("of git's own line ends", async () => {
    const files = { ".prettierrc": "endOfLine: crlf\n" };
    expect(await merge(APART, "a.rb", files)).toMatchObject({ code: 0, text: "c 1\n\nd\n" });
  });

  test("when the layout joins lines that merged well apart", async () => {
    const call = (first, last) => `a(\n  ${first},\n  0,\n  ${last}\n)\n`;
    const sides = [call(1, 2), call(3, 2), call(1, 4)];
    expect(await merge(sides)).toMatchObject({ code: 0, text: "a(3, 0, 4)\n" });
  });
});

test("too few paths are an error", async () => {
  expect(await standard(Sandbox.repository(), "--merge-driver a b c")).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("%O %A %B %P"),
  });
});

test.each([
  ["erb: true\n", '<%= t("trolley") %>\n\n\n<%= t("total") %>\n'],
  ["erb: false\n", "<%=t('trolley')%>\n\n\n<%= t(\"total\") %>\n"],
])("with %j, a template is merged as %j", async (settings, merged) => {
  const view = (name, last = "<%=t('sum')%>") => `<%=t('${name}')%>\n\n\n${last}\n`;
  const sandbox = await history({
    base: { "a.html.erb": view("cart") },
    commits: [{ "a.html.erb": view("trolley") }],
    switched: { ".standard.yml": settings, "a.html.erb": view("cart", '<%= t("total") %>') },
  });
  sandbox.git("merge", "main");
  expect(sandbox.read("a.html.erb")).toBe(merged);
});
