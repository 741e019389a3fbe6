import { expect, test } from "vitest";
import { keepsMarkup } from "../../src/guard/index.js";

test.each([
  ["<p><%=a%></p>", "<p><%= a %></p>", true],
  ["<%= a do|b|%>", "<%= a { |b| %>", true],
  ["<% a %>", "<% a do %>", true],
  ["<p><%= a %></p>", "<p> <%= a %></p>", false],
  ["<%= a %>", "<%= a -%>", false],
  ["<%= a %>", "<%= a # to do %>", false],
  ["<%#a%>", "<%# a %>", false],
  ["<%%a%>", "<%% a %>", false],
])("%j and %j differ only in their code: %s", (before, after, isSame) => {
  expect(keepsMarkup(before, after)).toBe(isSame);
});
