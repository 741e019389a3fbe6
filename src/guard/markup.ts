// The guard reads an ERB template with the very patterns of Erubi and Rails, and not with our scanner.
const TAG = /<%(={1,2}|-|#|%)?([^]*?)([-=])?%>/g;
const BLOCK_EXPR = /(([ \t-\r]|\))do|\{)([ \t-\r]*\|[^|]*\|)?[ \t-\r]*$/;
/** It may reach from a comment that opens the file into a later tag, as with `encoding: name %>`. */
const ENCODING_TAG = /^<%#[^\n]*coding[:=]\s*(\S+)[ \t]*-?%>/;

/**
 * Whether two templates differ only in the code of their tags, and Rails wraps the same tags in
 * parentheses. What is trimmed around a tag does not depend on its code, so that is the same too.
 */
export function keepsMarkup(before: string, after: string): boolean {
  return withoutCode(before) === withoutCode(after) && keepsEncodingTag(before, after);
}

/** Rails takes the file's encoding from this tag, and outputs none of it. */
export function keepsEncodingTag(before: string, after: string): boolean {
  return ENCODING_TAG.exec(before)?.[0] === ENCODING_TAG.exec(after)?.[0];
}

function withoutCode(template: string): string {
  return template.replace(TAG, (tag, indicator: string = "", code: string, tail: string = "") => {
    if (indicator === "#" || indicator === "%") return tag;
    const opensBlock = indicator.startsWith("=") && BLOCK_EXPR.test(code);
    return `<%${indicator} ${opensBlock ? "do" : ""} ${tail}%>`;
  });
}
