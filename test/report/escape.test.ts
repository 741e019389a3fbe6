import { expect, test } from "vitest";
import { FORMAT_NAMES } from "../../src/report/index.js";
import { offense, render } from "./samples.js";

const CONTROLS = "\x1b[2J\x07\r\x9b\x7f\u202e\u2028\0";

function named(path, text = "x") {
  return [{ path, offenses: [offense("Style/Not", 1, `a = ${text} # ${text}`, text)] }];
}

test.each([...FORMAT_NAMES.map((format) => [format, null]), ["standard", 80]])(
  "%s (terminal width %s) lets no control character or forged line through",
  async (format, columns) => {
    const text = await render(format, named(`a${CONTROLS}\nFORGED.rb`, `${CONTROLS}\nFORGED`), {
      columns,
    });
    expect(text.replaceAll("\n", "")).not.toMatch(/[\p{Cc}\u202e\u2028]/u);
    expect(text).not.toMatch(/^FORGED/m);
  },
);

test("JSON gives back the very name", async () => {
  const { files } = JSON.parse(await render("json", named(CONTROLS)));
  expect(files[0].path).toBe(CONTROLS);
});

test("JUnit escapes markup", async () => {
  const text = await render("junit", named(`<a>&".rb`, "]]>"));
  expect(text).toContain('classname="&lt;a&gt;&amp;&quot;"');
  expect(text).toContain("Avoid `]]&gt;`.");
});

test("a GitHub annotation keeps its separators out of the name", async () => {
  expect(await render("github", named("a,line=9::%0A\n.rb", "5%"))).toBe(
    "::error file=a%2Cline=9%3A%3A%250A%0A.rb,line=1,col=5::Style/Not: Avoid `5%25`.\n",
  );
});

test("a TAP name cannot hold a directive", async () => {
  expect(await render("tap", named("a # TODO.rb"))).toContain("not ok 1 - a \\# TODO.rb\n");
});

test("SARIF has URIs for names, and no placeholder in a message", async () => {
  const [result] = JSON.parse(await render("sarif", named("a b/c#é.rb", "{0}"))).runs[0].results;
  expect(result.locations[0].physicalLocation.artifactLocation.uri).toBe("a%20b/c%23%C3%A9.rb");
  expect(result.message.text).toBe("Avoid `{{0}}`.");
});

test("the HTML page holds source text as data", async () => {
  const code = "</script><!--<img>";
  const page = await render("html", named("<img>.rb", code));
  expect(page).not.toContain("<img>");
  const [[path, [row]]] = JSON.parse(/"application\/json">(.*?)<\/script>/.exec(page)[1]);
  expect([path, ...row.slice(-3)]).toEqual(["<img>.rb", "a = ", code, ` # ${code}`]);
});
