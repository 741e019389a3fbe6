// Joins the parts of the page: each change of the state goes to the engine, and comes back as a view.
import { byId, element, withCode } from "./dom.js";
import { InputEditor, OutputEditor } from "./editors.js";
import { Engine } from "./engine.js";
import { diagnosticsOf, listOffenses, type OffenseActions } from "./offenses.js";
import { RuleBrowser } from "./rule-browser.js";
import { FIRST_STATE, SAMPLES } from "./samples.js";
import { SettingsForm } from "./settings.js";
import { fromFragment, toFragment, type State } from "./state.js";
import type { Result } from "./tasks.js";
import { showTree } from "./tree.js";

/** Browsers limit how often a page may change its address. */
const ADDRESS_DELAY_MILLISECONDS = 400;
/** Packing more into the address at each pause would hold up typing. The button still does it. */
const LONGEST_TEXT_IN_ADDRESS = 100_000;

const engine = new Engine();
const settings = new SettingsForm(onChange);
const input = new InputEditor(byId("input", HTMLElement), { onEdit: onChange, onMove: updateTree });
const output = new OutputEditor(byId("output", HTMLElement));
let ruleBrowser: RuleBrowser | undefined;
let addressTimer: number | undefined;
/** The state that the engine last answered for. Asking it about any other may take as long again. */
let checked: State | null = null;
let latest: State = FIRST_STATE;

function onChange(): void {
  void update();
  byId("link-status", HTMLElement).textContent = "";
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(() => {
    const isShort = latest.text.length <= LONGEST_TEXT_IN_ADDRESS;
    history.replaceState(null, "", isShort ? toFragment(latest) : "#");
  }, ADDRESS_DELAY_MILLISECONDS);
}

async function update(): Promise<void> {
  const state = (latest = { ...settings.read(), text: input.text });
  document.body.ariaBusy = "true";
  let result: Result | undefined;
  try {
    result = await engine.run("check", state);
  } catch (error) {
    result = { offenses: [], output: null, remarks: [(error as Error).message] };
  }
  if (!result || state !== latest) return;
  show(state, result);
  document.body.ariaBusy = null;
}

function show(state: State, { offenses, output: text, remarks }: Result): void {
  const actions = actionsFor(state);
  for (const editor of [input, output]) editor.highlightFor(state.path);
  input.underline(diagnosticsOf(offenses, actions));
  listOffenses(offenses, actions);
  if (text !== null) output.show(text, state.showsDiff ? state.text : null);
  const errors = offenses
    .filter(({ rule }) => rule === "Lint/Syntax")
    .map(({ location: at, message }) => `Line ${at.line}, column ${at.column}: ${message}`);
  say([...errors, ...remarks].join("\n"));
  byId("stale", HTMLElement).hidden = text !== null;
  checked = text === null ? null : state;
  if (checked) void updateTree();
  else showTree(null);
}

function actionsFor(state: State): OffenseActions {
  // An offense's offsets hold only for the text that it was found in.
  const isCurrent = (): boolean => state.text === input.text;
  return {
    select: ({ range }) => isCurrent() && input.select(range),
    fix: ({ fix }) => isCurrent() && input.apply(fix?.edits ?? []),
    explain: (rule) => void openRules(rule),
  };
}

async function updateTree(): Promise<void> {
  if (checked !== latest) return;
  const excerpt = await engine.run("tree", latest, input.cursor).catch(() => null);
  if (excerpt !== undefined) showTree(excerpt);
}

async function openRules(name?: string): Promise<void> {
  try {
    const rules = ruleBrowser ? null : await engine.run("rules");
    if (rules) ruleBrowser = new RuleBrowser(rules);
    ruleBrowser?.open(name);
  } catch (error) {
    say((error as Error).message);
  }
}

function say(message: string): void {
  byId("remarks", HTMLElement).replaceChildren(...(message ? withCode(message) : []));
}

function load(state: State): void {
  settings.write(state);
  input.text = state.text.replace(/^\uFEFF/, "");
  void update();
}

function loadAddress(): void {
  const state = location.hash ? fromFragment(location.hash, FIRST_STATE) : FIRST_STATE;
  load(state ?? FIRST_STATE);
  // Loading is no edit, and a damaged link is worth keeping.
  clearTimeout(addressTimer);
  if (!state) byId("link-status", HTMLElement).textContent = "The link is damaged or cut short.";
}

async function copyLink(): Promise<void> {
  clearTimeout(addressTimer);
  history.replaceState(null, "", toFragment(latest));
  const status = byId("link-status", HTMLElement);
  try {
    await navigator.clipboard.writeText(location.href);
    status.textContent = "Copied.";
  } catch {
    status.textContent = "Copy it from the address bar.";
  }
}

for (const [name, sample] of Object.entries(SAMPLES)) {
  const onclick = (): void => {
    load({ ...latest, ...sample });
    onChange();
  };
  byId("samples", HTMLElement).append(element("button", { onclick }, name));
}
byId("open-rules", HTMLElement).onclick = () => void openRules();
byId("copy-link", HTMLElement).onclick = () => void copyLink();
addEventListener("hashchange", loadAddress);
loadAddress();
