/** In a template, a backslash before one of these may be what keeps `<%` or `%>` from forming. */
export const ERB_MARKS = "<%>";
