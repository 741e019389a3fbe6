import { builders, utils } from "prettier/doc";

export type Doc = builders.Doc;

export const {
  align,
  breakParent,
  group,
  hardline,
  ifBreak,
  indent,
  join,
  line,
  lineSuffix,
  literalline,
  softline,
  trim,
} = builders;

export const { removeLines, willBreak } = utils;
