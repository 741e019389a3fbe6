import type { Diagnostic } from "@codemirror/lint";
import type { Offense } from "prettier-plugin-standard-ruby/browser";
import { byId, element, withCode } from "./dom.js";

/** More would only slow the page down. */
const MOST_SHOWN = 500;

export interface OffenseActions {
  select(offense: Offense): void;
  fix(offense: Offense): void;
  explain(rule: string): void;
}

export function diagnosticsOf(offenses: readonly Offense[], actions: OffenseActions): Diagnostic[] {
  return offenses.slice(0, MOST_SHOWN).map((offense) => ({
    from: offense.range.start,
    to: offense.range.end,
    severity: levelOf(offense),
    message: offense.message,
    renderMessage: () => element("div", { className: "offense" }, ...partsOf(offense, actions)),
  }));
}

export function listOffenses(offenses: readonly Offense[], actions: OffenseActions): void {
  const list = byId("offenses", HTMLElement);
  const hadFocus = list.contains(document.activeElement);
  const items = offenses.slice(0, MOST_SHOWN).map((offense) => {
    const { line, column } = offense.location;
    const place = element(
      "button",
      { className: "place", title: "Show it in the input", onclick: () => actions.select(offense) },
      `${line}:${column}`,
    );
    const className = `offense ${levelOf(offense)}`;
    return element("li", { className }, place, ...partsOf(offense, actions));
  });
  const rest = offenses.length - items.length;
  if (rest > 0) items.push(element("li", { className: "note" }, `And ${rest} more.`));
  if (offenses.length === 0) items.push(element("li", { className: "note" }, "No offenses."));
  list.replaceChildren(...items);
  byId("offense-count", HTMLElement).textContent = String(offenses.length);
  // The button that had it is gone.
  if (hadFocus) list.focus();
}

function partsOf(offense: Offense, actions: OffenseActions): HTMLElement[] {
  const { rule, tier, message, fix } = offense;
  const name = element(
    "button",
    { className: "rule", title: "Open the rule's page", onclick: () => actions.explain(rule) },
    rule,
  );
  const text = element("span", { className: "message" }, ...withCode(message));
  if (tier === "advice") text.append(" ", element("span", { className: "note" }, "(advice)"));
  if (!fix?.edits.length) return [name, text];
  const label = fix.safe ? "Fix" : "Fix unsafely";
  const ariaLabel = `${label} ${rule} on line ${offense.location.line}`;
  const onclick = (): void => actions.fix(offense);
  return [name, text, element("button", { className: "fix", ariaLabel, onclick }, label)];
}

function levelOf({ tier, severity }: Offense): Diagnostic["severity"] {
  if (tier === "advice") return "info";
  return severity === "fatal" || severity === "error" ? "error" : "warning";
}
