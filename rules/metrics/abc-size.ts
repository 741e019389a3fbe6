import { defineRule, type Rule } from "../../src/lint/index.js";
import { onComplexity } from "./shared/complexity.js";

export function withLimit(limit: number): Rule {
  return defineRule({
    name: "Metrics/AbcSize",
    tier: "advice",
    why: "A method that does too much is hard to follow and to test. Its size is the length of the vector of its assignments, branches (calls) and conditions, and should be at most 17.",
    bad: "def total\n  net = order.lines.map(&:price).sum - order.coupon.value.round\n  tax = net * order.address.country.tax_rate\n  net + tax + order.carrier.rates.first.price\nend",
    good: "def total\n  net + tax + shipping\nend",
    ...onComplexity(({ assignments, calls, conditions }, method, { report }) => {
      const size =
        Math.round(Math.sqrt(assignments ** 2 + calls ** 2 + conditions ** 2) * 100) / 100;
      if (size <= limit) return;
      const parts = `assignments ${assignments}, branches ${calls}, conditions ${conditions}`;
      report(method, `This method's ABC size is ${size} (${parts}); the limit is ${limit}.`);
    }),
  });
}

export default withLimit(17);
