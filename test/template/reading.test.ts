import { expect, test } from "vitest";
import { outlineOf } from "../../src/template/template.js";
import { check, formatted, offensesIn } from "./check.js";

test.each([
  ["<% if a %>b<% end %>", "   if a ;ŧ;   end ; "],
  ["<%= a %>b<%== c -%>\n", "ø=( a ); ø=(  c  );\n"],
  ["<%= a do |b| %>\n<% end %>\n", "ø=  a do |b| ;ŧ\n   end   \n"],
  ["  <%- a -%>\n<% b # c %>d", "      a    \n   b     ;ŧ;"],
  ["<%# a\nb %><%% c %>", "     \n            "],
  ["<%# locals: (a:, if: 1) %>\n", "  ;a=ŧ;                   \n"],
  ["<%# locals: (\nabcdefghijkl:\n)%>", "  ;          \nabcdefghijkl=\nŧ; "],
])("%j is the Ruby %j", (template, program) => {
  expect(outlineOf(template).program).toBe(program);
  expect(program).toHaveLength(template.length);
});

test.each([
  "",
  "100%> of it",
  "<%%= a b c ) %> and <%% alone",
  "<%%= link_to <%= name %> %>",
  "<% case a %>\n  <%# why %>\n  <% when 1 %>\nb<% else %>c<% end %>",
  "<% case a when 1 %>b<% end %>",
  "<%= yield %><%= yield :head %><% return 1 if a %>",
  "<%= wrap(capture do %>a<% end) %>",
  "<%= list.each { |a| %><%= a %><% } %>",
  "<% if a # why %>b<% end # done %><%= c # last %>",
  '<%= "#a" %><%= "#{b} # c" %>',
  "<% show a, %>\n<% b %>\n",
  "<%= <<~TEXT\n  a\nTEXT\n%>",
  "<%\n=begin %><%= ( %><%\n=end %>",
  "<%_a %><%= b_%><%graphql %><%~c %>\0<%= %><% %>",
  "<%# locals: (total:) %>\n<%= total /2 %>",
  "<%# locals: (\n  a_long_name:,\n  total: f(1),\n  **rest\n) %>\n<%= total /2 %><%= rest /2 %>",
  "<%# locals: (a b c) %>",
])("%j is valid, and has no offense", (template) => {
  expect(offensesIn(template, { only: ["Lint/Syntax"] })).toEqual([]);
});

test.each([
  ["<p>\n  <%= a\n</p>", "2:3"],
  ["<% a %> <%>", "1:9"],
  ["<p>\n<%= a b c ) %>", "2:"],
  ["<% if a %>b", "1:"],
  ["<%= if a %>b<% end %>", "1:"],
  ["<% case a %>b<% when 1 %><% end %>", "1:"],
  ["<%= form do # why %>\n<% end %>", ""],
  ['<%= "50%> off" %>', "1:"],
  ['<%= "50%%> off" %>', "1:"],
])("%j is a syntax error, and is not written", (template, place) => {
  expect(offensesIn(template)).toEqual([expect.stringMatching(`^${place}.* Lint/Syntax$`)]);
  expect(check(template, { fix: "unsafe" }).output).toBeNull();
});

test.each([
  ['<p>\n<%= "50%> off" %>\n', "This tag ends inside a string"],
  ["<p>\n<%= if a %>b<% end %>", "This tag has no value to output"],
  ["<% a do %>\n<%= end %>", "This tag has no value to output"],
])("the error of %j names its tag", (template, message) => {
  expect(check(template).offenses).toMatchObject([
    { message: expect.stringContaining(message), location: { line: 2, column: 1 } },
  ]);
});

test.each([
  ["<%= a -1 %>\n<%= total /2 %>", "total", 5],
  ["<p>\n<%= sold ? price :none %>", "price", 12],
])("the error of %j names what may be a local", (template, name, column) => {
  expect(check(template).offenses).toMatchObject([
    { message: expect.stringContaining(`\`${name}\` is a local`), location: { line: 2, column } },
  ]);
});

test("a string that swallows the markup between two tags is left alone, with a notice", () => {
  const template = '<%=  "%>" %> <%="%>" %><%=a%>';
  const { output, notices } = check(template, { fix: "safe", only: ["Layout"] });
  expect(output).toBe('<%=  "%>" %> <%="%>" %><%= a %>');
  expect(notices[0]).toMatch(/^Line 1: A string or heredoc goes on past/);
});

test("an offense is at the template's own line and column, in characters", () => {
  const template = "\uFEFF<p>\r\n  🎉é <%= a == nil %></p>\r\n";
  expect(check(template).offenses).toMatchObject([
    { location: { line: 2, column: 12 }, sourceLine: "  🎉é <%= a == nil %></p>" },
  ]);
});

test("a byte-order mark and mixed line ends stay, whatever endOfLine says", () => {
  const template = "\uFEFF🎉<%=a%>\r\nb\nc\r\r\n<%= d 'e',\r\n'f'\r\n%>\r";
  const wanted = '\uFEFF🎉<%= a %>\r\nb\nc\r\r\n<%= d "e",\r\n      "f"\r\n%>\r';
  expect(formatted(template, { endOfLine: "lf" })).toBe(wanted);
  expect(formatted(template, { endOfLine: "crlf" })).toBe(wanted);
});
