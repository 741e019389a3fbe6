import { expect, test } from "vitest";
import { keepsMarkup } from "../../src/guard/index.js";
import { check, formatted } from "./check.js";

function expectFormat(typed, wanted, options) {
  expect(formatted(typed, options)).toBe(wanted);
  expect(check(wanted, { only: ["Layout"], format: options ?? {} })).toEqual({
    offenses: [],
    output: null,
    problems: [],
  });
}

test.each([
  ["<p  a='b'><%=t('c',{:d=>1})%></p>", `<p  a='b'><%= t("c", { d: 1 }) %></p>`],
  ["<%-a-%>\n<%==  b  =%><%   %>", "<%- a -%>\n<%== b =%><% %>"],
  [
    "<%if(a&&b)then%>c<%elsif  !d%>e<%else%>f<%end%>",
    "<% if (a && b) %>c<% elsif !d %>e<% else %>f<% end %>",
  ],
  ["<%a . each  do|b,c|%>d<%end . then{|e|e}%>", "<% a.each do |b, c| %>d<% end.then { |e| e } %>"],
  ["<%=a(:b=>'c'){|d|%>e<%}%>", '<%= a(b: "c") { |d| %>e<% } %>'],
  ["<%x=a 'b' ,1 do%>d<%end%>", '<% x = a "b", 1 do %>d<% end %>'],
  ["<%=a( :b=>c do%>d<%end )%>", "<%= a(b: c do %>d<% end) %>"],
  ["<%case a%>\n<%when 1,'b' then%>c<%end%>", '<% case a %>\n<% when 1, "b" %>c<% end %>'],
  ["<%begin%>a<%rescue B=>c%>d<%end%>", "<% begin %>a<% rescue B => c %>d<% end %>"],
  ["<%a=->(b)do%>c<%end%>", "<% a = ->(b) do %>c<% end %>"],
  ["<%a=1;b='c';%>", '<% a = 1; b = "c" %>'],
  ["<%=a('b')  rescue  'c'%>", '<%= a("b") rescue "c" %>'],
  ["<%a('b')   #  it's  c  %>\n", `<% a("b") #  it's  c %>\n`],
  ["<%=count %(2).size+1%><%=a.b %(2)%>", '<%= count %(2).size + 1 %><%= a.b "2" %>'],
  ["<%=render 'a',b:,:c=>1%>", '<%= render "a", b:, :c => 1 %>'],
  [`<%=a ${"'word',".repeat(30)}b%>`, `<%= a ${'"word", '.repeat(30)}b %>`],
])("%j on one line", (typed, wanted) => expectFormat(typed, wanted));

test.each([
  "<%#a   'b'%>",
  "<%   # a   %>",
  "<%-#a\n      #b\n-%>",
  "<%%=a('b')%>",
  "<%= count -1 %>",
  "<% if a %><%= b %><% end %>",
  "<%\n=begin %><%=a%><%\n=end %>",
  "<%# prettier-ignore %>\n<%=a%>",
  "<%=a%><%# standard:disable Layout/Format %>",
  "<%# standard:disable Layout/Format %>\n<%=a%>\n<%# standard:enable Layout/Format %>\n",
])("%j stays", (template) => expectFormat(template, template));

test.each([
  [
    "  <%=render(\n'a',\n        :b=>{\n:c=>1,\n},\n)%>",
    '  <%= render(\n    "a",\n    b: {\n      c: 1\n    }\n  ) %>',
  ],
  [
    "<%=a%><%=link 'b',\nc do|d|%><%end%>",
    '<%= a %><%= link "b",\n                 c do |d| %><% end %>',
  ],
  ["<%= a b(\nc\n),\nd %>", "<%= a b(\n  c\n),\n  d %>"],
  [
    "\t<%\na=1   \n\nif a #b\nc\n    else\n#d\ne\n end\n    %>",
    "\t<%\n\t  a = 1\n\n\t  if a #b\n\t    c\n\t  else\n\t    #d\n\t    e\n\t  end\n\t%>",
  ],
  ["<% a=1\nb=2 %>", "<% a = 1\n   b = 2 %>"],
  ["<% case a\nwhen 1\nb\nend %>", "<% case a\n   when 1\n     b\n   end %>"],
  ["<%= a\n.b do |c|\nd\nend\n.e %>", "<%= a\n  .b do |c|\n    d\n  end\n  .e %>"],
  ["  <%=a <<~B,'c'\n x  \n B\n%>", '  <%= a <<~B, "c"\n x  \n B\n  %>'],
  ["  <%=a 'b\n c'%>", "  <%= a 'b\n c' %>"],
  ["<%= a %w[\nb   c\n] %>", "<%= a %w[\n  b c\n] %>"],
  ["<%= a 'b' \\\n'c' %>", '<%= a "b" \\\n  "c" %>'],
])("%j keeps its line breaks, and is indented from its opener", (typed, wanted) =>
  expectFormat(typed, wanted),
);

test("tabWidth and trailingComma count", () => {
  expectFormat("<%= a(\nb,\n) %>", "<%= a(\n    b,\n) %>", { tabWidth: 4, trailingComma: "all" });
});

test("requirePragma looks in comment tags", () => {
  expect(formatted("<%=a%>", { requirePragma: true })).toBe("<%=a%>");
  expect(formatted("<%# @format %><%=a%>", { requirePragma: true })).toBe("<%# @format %><%= a %>");
});

test("only the tag that the guard objects to is kept, with a notice", () => {
  // Without the space before `do`, Rails would put the code in parentheses.
  const { output, notices } = check("<%=a%>\n<%=b. do%>\n<%=c%>", {
    fix: "safe",
    only: ["Layout"],
  });
  expect(output).toBe("<%= a %>\n<%=b. do%>\n<%= c %>");
  expect(notices).toEqual([
    "Line 2: Formatting would change what this tag does, so it is kept as typed.",
  ]);
});

test.each([
  ["<%= a %>", "<%= a %> "],
  ["<%= a %>", "<%== a %>"],
  ["<% a -%>", "<% a %>"],
  ["<%= 'a' %>", "<%= '%>' %>"],
  ["<%= a do %>", "<%= a do # b %>"],
  ["<%# a %><%= b :encoding => c %>", "<%# a %><%= b encoding: c %>"],
  ["<%# a %>", "<%# b %>"],
  ["<%% a %>", "<%% b %>"],
])("the guard tells %j from %j", (before, after) => {
  expect(keepsMarkup(before, after)).toBe(false);
});
