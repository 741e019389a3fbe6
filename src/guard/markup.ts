// The guard reads an ERB template with the very patterns of Erubi and Rails, and not with our scanner.
const TAG = /<%(={1,2}|-|#|%)?([^]*?)([-=])?%>/g;
const BLOCK_EXPR = /(([ \t-\r]|\))do|\{)([ \t-\r]*\|[^|]*\|)?[ \t-\r]*$/;

/**
 * Whether two templates differ only in the code of their tags, and Rails wraps the same tags in
 * parentheses. What is trimmed around a tag does not depend on its code, so that is the same too.
 */
export function keepsMarkup(before: string, after: string): boolean {
  return withoutCode(before) === withoutCode(after);
}

function withoutCode(template: string): string {
  return template.replace(TAG, (tag, indicator: string = "", code: string, tail: string = "") => {
    if (indicator === "#" || indicator === "%") return tag;
    const opensBlock = indicator.startsWith("=") && BLOCK_EXPR.test(code);
    return `<%${indicator} ${opensBlock ? "do" : ""} ${tail}%>`;
  });
}
