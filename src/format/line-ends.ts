/** Ruby reads CRLF as LF everywhere, even inside a string. A lone CR is no line end to it. */
export function toLineFeeds(text: string): string {
  return text.replaceAll("\r\n", "\n");
}

/** Undoes `toLineFeeds`. */
export function fromLineFeeds(text: string, lineEnd: "lf" | "crlf"): string {
  if (lineEnd === "crlf") return text.replaceAll("\n", "\r\n");
  // A CR that is content needs another before the LF, or Ruby would take it for half a line end.
  return text.replaceAll("\r\n", "\r\r\n");
}
