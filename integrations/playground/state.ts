import LZString from "lz-string";

export const MODES = ["format", "fix", "unsafe"] as const;
export const RUBY_VERSIONS = ["2.6", "2.7", "3.0", "3.1", "3.2", "3.3", "3.4", "4.0"];
export const WIDTHS = { least: 1, most: 500 };

/** All that the page shows follows from this, and a link holds all of it. */
export interface State {
  text: string;
  path: string;
  mode: (typeof MODES)[number];
  showsDiff: boolean;
  width: number;
  rubyVersion: string;
  usesRails: boolean;
}

const IS_VALID: Record<keyof State, (value: unknown) => boolean> = {
  text: (value) => typeof value === "string",
  path: (value) => typeof value === "string",
  mode: (value) => MODES.some((mode) => mode === value),
  showsDiff: (value) => typeof value === "boolean",
  width: isWidth,
  rubyVersion: (value) => RUBY_VERSIONS.some((version) => version === value),
  usesRails: (value) => typeof value === "boolean",
};

export function isWidth(value: unknown): boolean {
  return Number.isInteger(value) && Number(value) >= WIDTHS.least && Number(value) <= WIDTHS.most;
}

/** A browser sends no fragment to the server, so the code stays with those who have the link. */
export function toFragment(state: State): string {
  return `#${LZString.compressToEncodedURIComponent(JSON.stringify(state))}`;
}

/** Null for a link that is cut short or garbled. A setting that it lacks keeps its default. */
export function fromFragment(fragment: string, defaults: State): State | null {
  try {
    const saved = JSON.parse(LZString.decompressFromEncodedURIComponent(fragment.slice(1)));
    if (!IS_VALID.text(saved.text)) return null;
    const fields = Object.entries(IS_VALID).filter(([name, isValid]) => isValid(saved[name]));
    return { ...defaults, ...Object.fromEntries(fields.map(([name]) => [name, saved[name]])) };
  } catch {
    return null;
  }
}
