import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { lintKeymap, setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { unifiedMergeView } from "@codemirror/merge";
import { Compartment, EditorState, type ChangeSpec, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers } from "@codemirror/view";
import { highlightingFor } from "./highlighting.js";

interface Range {
  start: number;
  end: number;
}

/** Tab is not taken for indenting, so that it always leads on to the next control. */
class Editor {
  protected readonly view: EditorView;
  private readonly language = new Compartment();
  private path: string | null = null;

  constructor(parent: HTMLElement, label: string, extensions: Extension) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        keymap.of(defaultKeymap),
        EditorView.contentAttributes.of({ "aria-label": label }),
        this.language.of([]),
        extensions,
      ],
    });
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  /** Replaces only from the first difference on, so that the view does not jump. */
  set text(text: string) {
    const old = this.text;
    let from = 0;
    while (from < old.length && old[from] === text[from]) from++;
    if (old === text) return;
    this.view.dispatch({ changes: { from, to: old.length, insert: text.slice(from) } });
  }

  highlightFor(path: string): void {
    if (path === this.path) return;
    this.path = path;
    this.view.dispatch({ effects: this.language.reconfigure(highlightingFor(path)) });
  }
}

export class InputEditor extends Editor {
  constructor(parent: HTMLElement, listeners: { onEdit(): void; onMove(): void }) {
    super(parent, "Input", [
      history(),
      keymap.of([...historyKeymap, ...lintKeymap]),
      // The engine counts offsets from after a byte-order mark.
      EditorView.clipboardInputFilter.of((text) => text.replace(/^\uFEFF/, "")),
      EditorView.updateListener.of(({ docChanged, selectionSet }) => {
        if (docChanged) listeners.onEdit();
        else if (selectionSet) listeners.onMove();
      }),
    ]);
  }

  get cursor(): number {
    return this.view.state.selection.main.head;
  }

  underline(diagnostics: readonly Diagnostic[]): void {
    this.view.dispatch(setDiagnostics(this.view.state, diagnostics));
  }

  select({ start, end }: Range): void {
    this.view.dispatch({ selection: { anchor: end, head: start }, scrollIntoView: true });
    this.view.focus();
  }

  apply(edits: readonly (Range & { text: string })[]): void {
    const changes: ChangeSpec = edits.map(({ start, end, text }) => ({
      from: start,
      to: end,
      insert: text,
    }));
    this.view.dispatch({ changes, userEvent: "fix" });
  }
}

export class OutputEditor extends Editor {
  private readonly diff: Compartment;

  constructor(parent: HTMLElement) {
    const diff = new Compartment();
    super(parent, "Output", [EditorState.readOnly.of(true), diff.of([])]);
    this.diff = diff;
  }

  /** With `original`, it shows the way from that text. */
  show(text: string, original: string | null): void {
    this.view.dispatch({ effects: this.diff.reconfigure([]) });
    this.text = text;
    if (original === null) return;
    const view = unifiedMergeView({ original, mergeControls: false });
    this.view.dispatch({ effects: this.diff.reconfigure(view) });
  }
}
