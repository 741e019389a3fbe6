const TIMES = ["before", "around", "after"];

export const SKIP_FILTER_MACROS = [
  ...TIMES.map((time) => `skip_${time}_action`),
  "skip_action_callback",
];

export const FILTER_MACROS = [
  ...TIMES.flatMap((time) => ["", "append_", "prepend_"].map((place) => `${place}${time}_action`)),
  ...SKIP_FILTER_MACROS,
];
