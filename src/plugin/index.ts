import { definePlugin } from "./definition.js";
import { PROJECT_FORMATTERS } from "./project-formatters.js";

const plugin = definePlugin(PROJECT_FORMATTERS);

export default plugin;

/** Prettier takes a module that it is handed for the plugin itself, and does not look at its default. */
export const { languages, parsers, printers, options, defaultOptions } = plugin;
