import { byId } from "./dom.js";
import { isWidth, MODES, RUBY_VERSIONS, WIDTHS, type State } from "./state.js";

type Settings = Omit<State, "text">;

/** The form above the editors. */
export class SettingsForm {
  private readonly form = byId("settings", HTMLFormElement);
  private readonly path = byId("path", HTMLInputElement);
  private readonly width = byId("width", HTMLInputElement);
  private readonly rubyVersion = byId("ruby-version", HTMLSelectElement);
  private readonly usesRails = byId("uses-rails", HTMLInputElement);
  private readonly showsDiff = byId("shows-diff", HTMLInputElement);
  private lastWidth = 80;

  constructor(onChange: () => void) {
    this.rubyVersion.append(...RUBY_VERSIONS.map((version) => new Option(version)));
    Object.assign(this.width, { min: WIDTHS.least, max: WIDTHS.most });
    this.form.oninput = onChange;
    this.form.onsubmit = (event) => event.preventDefault();
  }

  /** While the width is being typed, the last good one holds. */
  read(): Settings {
    if (isWidth(this.width.valueAsNumber)) this.lastWidth = this.width.valueAsNumber;
    return {
      path: this.path.value,
      mode: MODES.find((mode) => radioOf(mode).checked) ?? "format",
      showsDiff: this.showsDiff.checked,
      width: this.lastWidth,
      rubyVersion: this.rubyVersion.value,
      usesRails: this.usesRails.checked,
    };
  }

  write({ path, mode, showsDiff, width, rubyVersion, usesRails }: Settings): void {
    this.path.value = path;
    radioOf(mode).checked = true;
    this.showsDiff.checked = showsDiff;
    this.width.valueAsNumber = width;
    this.rubyVersion.value = rubyVersion;
    this.usesRails.checked = usesRails;
  }
}

function radioOf(mode: State["mode"]): HTMLInputElement {
  return byId(`mode-${mode}`, HTMLInputElement);
}
