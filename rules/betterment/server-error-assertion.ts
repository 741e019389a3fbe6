import { defineRule, literalText, soleArgument } from "../../src/lint/index.js";

const SERVER_ERRORS = new Set(
  `internal_server_error not_implemented bad_gateway service_unavailable gateway_timeout
  http_version_not_supported insufficient_storage not_extended`.split(/\s+/),
);

export default defineRule({
  name: "Betterment/ServerErrorAssertion",
  tier: "advice",
  plugin: "betterlint",
  why: "A 5xx status means that the app failed. A spec that expects one keeps a bug in place. Handle the case and answer with a 4xx status.",
  bad: "expect(response).to have_http_status(500)",
  good: "expect(response).to have_http_status(422)",
  example: { path: "spec/requests/orders_spec.rb" },
  paths: /^spec\/requests\/.*_spec\.rb$/,
  calls: {
    have_http_status(call, { report }) {
      const status = soleArgument(call);
      const isServerError =
        status?.kind === "integer"
          ? status.value >= 500 && status.value < 600
          : SERVER_ERRORS.has(literalText(status) ?? "");
      if (isServerError && !call.receiver)
        report(call, "Do not expect a server error; handle the case.");
    },
  },
});
