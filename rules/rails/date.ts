import {
  defineRule,
  findAll,
  isCall,
  isSafeNavigation,
  isTarget,
  replace,
} from "../../src/lint/index.js";
import type { Call } from "../../src/syntax/index.js";
import { callsAround } from "./shared/cop-calls.js";
import { ZONE_SETTLING_METHODS } from "./shared/times.js";

export default defineRule({
  name: "Rails/Date",
  tier: "named",
  plugin: "standard-rails",
  fix: "unsafe",
  why: "`Date.today` is the day on the machine's clock. In the application's zone it may be another.",
  bad: "due_on = Date.today + 30",
  good: "due_on = Time.zone.today + 30",
  fixSafety: "The fix is always unsafe: around midnight it gives another day.",
  differs:
    "The cop also reports any call on `Date` within the receiver or arguments of some other `today`, and breaks it. That gets no fix here, nor does `Date.today` with an argument.",
  calls: {
    today(today, { report, text }) {
      if (isSafeNavigation(today)) return;
      for (const call of findAll(today, ["call"], (node) => node === today.block)) {
        if (!isCall(call, null, { receiver: "Date", safeNavigation: false })) continue;
        const isFixable = isCall(call, "today", { arguments: 0 }) && !isTarget(call);
        const zone = text(call.receiver).replace("Date", "Time.zone");
        const fix = isFixable ? replace(call.receiver, zone) : null;
        report(call.name, "Use `Time.zone.today`, the day in the application's zone.", fix);
      }
    },
    to_time_in_current_zone(call, { report }) {
      const settlesZone = (outer: Call): boolean =>
        isCall(outer, ZONE_SETTLING_METHODS, { safeNavigation: false });
      if (!call.receiver || callsAround(call).some(settlesZone)) return;
      const message = "Rails has replaced this method with `in_time_zone`.";
      report(call.name, message, replace(call.name, "in_time_zone"));
    },
  },
});
