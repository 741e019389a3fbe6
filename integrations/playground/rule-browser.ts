import { Marked } from "marked";
import type { RulePage } from "prettier-plugin-standard-ruby/browser";
import { byId, element } from "./dom.js";

/** A rule's prose may name a tag, which is then text like the rest. */
const markdown = new Marked({ tokenizer: { html: () => undefined, tag: () => undefined } });

/** The dialog with the list of all rules, and the page of one. */
export class RuleBrowser {
  private readonly dialog = byId("rules", HTMLDialogElement);
  private readonly search = byId("rule-search", HTMLInputElement);
  private readonly list = byId("rule-list", HTMLElement);
  private readonly page = byId("rule-page", HTMLElement);
  private current: RulePage | undefined;

  constructor(private readonly rules: readonly RulePage[]) {
    this.search.oninput = () => this.showList();
    this.search.onkeydown = ({ key }) => {
      if (key === "Enter") this.list.querySelector("button")?.click();
    };
  }

  open(name?: string): void {
    this.search.value = "";
    if (!this.dialog.open) this.dialog.showModal();
    this.showList();
    this.showPage(this.rules.find((rule) => rule.name === name) ?? this.current ?? this.rules[0]);
    this.list.querySelector("[aria-current]")?.scrollIntoView({ block: "center" });
    (name ? this.page : this.search).focus();
  }

  /** Those whose name has the words come before those whose reason has them. */
  private showList(): void {
    const words = this.search.value.toLowerCase().split(/\s+/);
    const has = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
    const found = new Set([
      ...this.rules.filter(({ name }) => has(name)),
      ...this.rules.filter(({ name, why }) => has(`${name} ${why}`)),
    ]);
    this.list.replaceChildren(...Array.from(found, (rule) => this.itemOf(rule)));
    byId("rule-count", HTMLElement).textContent = `${found.size} of ${this.rules.length} rules`;
    this.markCurrent();
  }

  private itemOf(rule: RulePage): HTMLElement {
    const onclick = (): void => this.showPage(rule);
    const tier = rule.plugin === "standard-rails" ? "Rails" : rule.tier;
    const parts = [element("span", {}, rule.name), element("span", { className: "note" }, tier)];
    return element("li", {}, element("button", { value: rule.name, onclick }, ...parts));
  }

  private showPage(rule: RulePage | undefined): void {
    this.current = rule;
    // The text is that of a built-in rule, and never the user's.
    this.page.innerHTML = markdown.parse(rule?.markdown ?? "", { async: false });
    this.page.scrollTop = 0;
    this.markCurrent();
  }

  private markCurrent(): void {
    for (const button of this.list.querySelectorAll("button")) {
      button.ariaCurrent = button.value === this.current?.name ? "true" : null;
    }
  }
}
