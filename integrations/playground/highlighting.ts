import { StreamLanguage, syntaxHighlighting, type StreamParser } from "@codemirror/language";
import { ruby } from "@codemirror/legacy-modes/mode/ruby";
import type { Extension } from "@codemirror/state";
import { classHighlighter } from "@lezer/highlight";

interface TemplateState {
  /** That of the Ruby mode; null in the markup. */
  inTag: object | null;
}

const erb: StreamParser<TemplateState> = {
  startState: () => ({ inTag: null }),
  copyState: (state) => ({ inTag: state.inTag && copyOf(state.inTag) }),
  token(stream, state) {
    if (!state.inTag) {
      if (stream.match(/^<%#.*?(?:%>|$)/)) return "comment";
      if (stream.match(/^<%(?!%)[=-]*/)) state.inTag = ruby.startState?.(2) ?? null;
      else stream.match(/^.+?(?=<%|$)/);
      return state.inTag && "meta";
    }
    if (!stream.match(/^-?%>/)) return ruby.token(stream, state.inTag);
    state.inTag = null;
    return "meta";
  },
};

const [RUBY, ERB] = [StreamLanguage.define(ruby), StreamLanguage.define(erb)];

/** Tokens get classes, which style.css colours for light and dark. */
export function highlightingFor(path: string): Extension {
  return [path.endsWith(".erb") ? ERB : RUBY, syntaxHighlighting(classHighlighter)];
}

/** The Ruby mode changes the lists in its state in place. */
function copyOf(state: object): object {
  const entries = Object.entries(state);
  return Object.fromEntries(
    entries.map(([key, value]) => [key, Array.isArray(value) ? [...value] : value]),
  );
}
