import { askRuby } from "../reference/ruby-workers.js";

export interface Compiled {
  /** As Rails' Erubi writes it. */
  body: string;
  /** The same in a method, where Rails puts it. */
  ruby: string;
  isValid: boolean;
  /** The template without the code of its tags. */
  markup: string;
}

/** By the template's text. */
export async function compile(templates: readonly string[]): Promise<Map<string, Compiled>> {
  const compiled = new Map<string, Compiled>();
  const requests = Array.from(new Set(templates), (template) => ({ template }));
  await askRuby("compile_erb.rb", requests, (answer: Compiled, { template }) =>
    compiled.set(template, answer),
  );
  return compiled;
}
