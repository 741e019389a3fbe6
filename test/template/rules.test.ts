import { expect, test } from "vitest";
import { replace } from "../../src/lint/index.js";
import { check, fixed, offensesIn } from "./check.js";

function teamRule(handlers) {
  return {
    rules: [
      { name: "Team/Rule", tier: "gate", fix: "safe", why: "w", bad: "b", good: "g", ...handlers },
    ],
    only: ["Team"],
  };
}

function rewriting(text) {
  return {
    ...teamRule({
      calls: { old: (call, { report }) => report(call, "Old.", replace(call, text)) },
    }),
    fix: "unsafe",
  };
}

test("locals flow between tags", () => {
  expect(offensesIn("<% a = 1 %><% b = 2 %><p><%= a %></p>")).toEqual([
    "1:15 Lint/UselessAssignment",
  ]);
});

test.each([
  ["an output value is used", '<%= 1 %><%= "a" %><%= b == c %><p>'],
  ["markup fills a branch", "<% case a %>\n<% when 1 %>b<% when 2 %>\n\n<% else %>\n\n<% end %>"],
  ["branches of markup are not alike", "<% if a %>b<% else %>c<% end %>"],
  ["output is no assignment", "<% if a %>\n<%= b -%>\n<% else %>\n<%= c -%>\n<% end %>\n"],
  ["a block around markup takes do", "<% a.each do |b| %><%= b %><% end %>"],
  [
    "a bare name may be a local",
    "<%= title() %><%= self.title %><% a.each { seen = true } %><%= seen %>",
  ],
  ["a backslash may hide a delimiter", '<%= "<\\%= a %\\>" %><%= b.match?(/%\\>/) %>'],
  ["markup is not code", "a; 'b' == nil \\\n# standard:disable Nothing\n<% c %>"],
])("no offense, as %s", (_, template) => {
  expect(offensesIn(template)).toEqual([]);
});

test("a statement's value is not used", () => {
  expect(offensesIn('<% "a" %><p>')).toEqual(["1:4 Lint/Void"]);
});

test("a fix within a tag is applied, and what it writes is indented", () => {
  expect(fixed("<% if a == nil %>b<% end %>")).toBe("<% if a.nil? %>b<% end %>");
  expect(fixed("  <% a rescue b %>\n")).toBe(
    "  <% begin\n       a\n     rescue\n       b\n     end %>\n",
  );
});

test("the end of a tag is not taken for an argument", () => {
  const only = ["Style/RedundantParentheses"];
  expect(fixed("<%= (a) %><%= (b) -%>", { only })).toBe("<%= a %><%= b -%>");
});

test("an offense that spans tags is shown in the first, and has no fix", () => {
  const template = "<% unless a %>b<% else %>c<% end %>";
  expect(check(template).offenses).toMatchObject([
    { rule: "Style/UnlessElse", range: { start: 3, end: 11 }, fix: null },
  ]);
  expect(fixed(template, { fix: "unsafe" })).toBe(template);
});

test.each([
  ["ends the tag", '"%>"'],
  ["comments out the delimiter", "old(2) # why"],
  ["makes a name bare", "fresh"],
  ["makes Rails take the tag for a block", "1 # to do"],
])("no flag applies a fix that %s", (_, text) => {
  expect(fixed("<%= old(1) %>", rewriting(text))).toBe("<%= old(1) %>");
  expect(fixed("<%= old(1) %>", rewriting("fresh(1)"))).toBe("<%= fresh(1) %>");
});

test("no fix takes for a method what may be a local", () => {
  expect(fixed("<%= count -1 %>", { fix: "unsafe" })).toBe("<%= count -1 %>");
  expect(fixed("<%= a.count -1 %>", { fix: "unsafe" })).toBe("<%= a.count(-1) %>");
  expect(fixed("<%= old %>", rewriting("old()"))).toBe("<%= old %>");
});

test("no safe fix lets a character of HTML-safe text out unescaped", () => {
  const template = "<%= a.to_s.chars.first %>";
  expect(fixed(template)).toBe(template);
  expect(fixed(template, { fix: "unsafe" })).toBe("<%= a.to_s[0] %>");
});

test("a team's rule sees no stand-in, and says how it runs in a template", () => {
  const reportAll = (node, { report }) => report(node, "Found.");
  const nodes = { call: reportAll, assignment: reportAll, parentheses: reportAll };
  const template = "<%= a do %>b<%= c %><% end %>d";
  expect(offensesIn(template, teamRule({ nodes }))).toEqual(["1:5 Team/Rule", "1:17 Team/Rule"]);
  expect(offensesIn(template, teamRule({ nodes, inTemplates: "withinTag" }))).toEqual([
    "1:17 Team/Rule",
  ]);
  expect(offensesIn(template, teamRule({ nodes, inTemplates: "never" }))).toEqual([]);
  expect(
    offensesIn("a", { ...teamRule({ nodes, inTemplates: "never" }), path: "a.rb" }),
  ).toHaveLength(1);
});

test.each([
  "<%= a == nil %> <%# standard:disable Style/NilComparison %>\n",
  "<%# standard:disable Style/NilComparison %><%= a == nil %>\n",
  "<% show a == nil # rubocop:disable Style/NilComparison %>\n",
  "<%\n  show a == nil # standard:disable Style/NilComparison\n%>\n",
  "<%# standard:disable Style/NilComparison %>\n<%= a == nil %>\n<% # standard:enable Style/NilComparison %>\n",
])("%j silences its own lines only", (template) => {
  const next = template.split("\n").length;
  expect(offensesIn(`${template}<%= b == nil %>`)).toEqual([`${next}:7 Style/NilComparison`]);
});

test.each([
  ["<p><%= eval(a) %></p>\n", "<p><%# rubocop:todo Security/Eval %><%= eval(a) %></p>\n"],
  ["  <% eval(a) %>\n", "  <% eval(a) # rubocop:todo Security/Eval %>\n"],
  ["<% eval($a) %>\n", "<% eval($a) # rubocop:todo Security/Eval, Style/GlobalVars %>\n"],
  ["<%\n  eval(a)\n%>\n", "<%\n  eval(a) # rubocop:todo Security/Eval\n%>\n"],
  ["<%= b 1,\n      eval(a) %>\n", "<%= b 1,\n      eval(a) %><%# rubocop:todo Security/Eval %>\n"],
  ["<%= b 1,\n      eval(a) -%>\n", "<%= b 1,\n      eval(a) -%>\n"],
  ["\uFEFF<% eval(a) %>\n", "\uFEFF<%# rubocop:todo Security/Eval %><% eval(a) %>\n"],
  ["<%= b eval(a), encoding: c %>\n", "<%= b eval(a), encoding: c %>\n"],
])("a todo comment for %j changes no output", (template, wanted) => {
  expect(fixed(template, { addsTodoComments: true })).toBe(wanted);
});
