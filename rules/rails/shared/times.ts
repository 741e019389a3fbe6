/** After one of these, a time no longer depends on the zone in which it was made. */
export const ZONE_SETTLING_METHODS: ReadonlySet<string> = new Set(
  "in_time_zone utc getlocal xmlschema iso8601 jisx0301 rfc3339 httpdate to_i to_f".split(" "),
);

/** The formats that Active Support has for times, dates, ranges and numbers. */
export const FORMATS: ReadonlySet<string> = new Set(
  `currency db delimited human human_size inspect iso8601 long long_ordinal nsec number percentage
  phone rfc822 rounded short time usec`.split(/\s+/),
);
