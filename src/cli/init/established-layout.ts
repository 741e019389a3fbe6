import type { FormatOptions } from "../../format/options.js";
import { readOptional } from "../../project/disk.js";

const SAMPLE_SIZE = 100;

/**
 * Whether more of the Ruby is laid out by `current` than by what `resets` would make of it. The gem
 * names no plugin in Prettier's config, so only the code can tell that the options are meant for it.
 */
export async function isLaidOutBy(
  files: readonly string[],
  current: FormatOptions,
  resets: FormatOptions,
): Promise<boolean> {
  if (Object.keys(resets).length === 0) return false;
  const { formatText, loadParsers } = await import("../../batch/engine.js");
  await loadParsers();
  const step = Math.ceil(files.length / SAMPLE_SIZE);
  const sample = files.filter((_, index) => index % step === 0);
  const texts = sample.map((file) => readOptional(file) ?? "");
  const fitting = (options: FormatOptions): number =>
    texts.filter((text) => {
      try {
        return formatText(text, options) === text;
      } catch {
        // The forecast tells of the files that cannot be formatted.
        return false;
      }
    }).length;
  return fitting(current) > fitting({ ...current, ...resets });
}
