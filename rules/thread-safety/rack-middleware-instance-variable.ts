import {
  constantName,
  defineRule,
  findAll,
  isCall,
  literalText,
  onCalls,
  parametersOf,
} from "../../src/lint/index.js";
import type { Class, Def, Node } from "../../src/syntax/index.js";
import { isInstanceVariable } from "./shared/instance-variables.js";

const MESSAGE = "All requests share this variable of the middleware.";

export default defineRule({
  name: "ThreadSafety/RackMiddlewareInstanceVariable",
  tier: "advice",
  plugin: "rubocop-thread_safety",
  why: "One instance of a middleware serves every thread. Keep a request's state in locals or in `env`, and shared state in a `Concurrent` object.",
  bad: "class Timer\n  def initialize(app)\n    @app = app\n  end\n\n  def call(env)\n    @start = Time.now\n    @app.call(env)\n  end\nend",
  good: 'class Timer\n  def initialize(app)\n    @app = app\n  end\n\n  def call(env)\n    env["timer.start"] = Time.now\n    @app.call(env)\n  end\nend',
  differs: "`::Mutex` and `::Queue` are as safe as `Mutex` and `Queue`.",
  example: { path: "app/middleware/timer.rb" },
  paths: /^(?:app|lib)\/middlewares?\/.*\.rb$/,
  nodes: {
    class(node, { report }) {
      const allowed = allowedVariables(node);
      if (!allowed) return;
      for (const def of findAll(node, ["def"]).filter(({ receiver }) => !receiver)) {
        for (const variable of findAll(def, ["instanceVariable", "variableTarget"])) {
          if (isInstanceVariable(variable) && !allowed.includes(variable.name.text))
            report(variable, MESSAGE);
        }
      }
    },
  },
  calls: onCalls(["instance_variable_get", "instance_variable_set"], (call, { report }) => {
    if (literalText(call.arguments[0]) !== null) report(call, MESSAGE);
  }),
});

/** The variable for the next app, and those made for sharing. Null if the class is no middleware. */
function allowedVariables(node: Class): string[] | null {
  const initialize = findMethod(node, "initialize");
  if (!initialize || findMethod(node, "call")?.parameters?.elements.length !== 1) return null;
  const assignments = findAll(initialize, ["assignment"]).filter(({ target }) =>
    isInstanceVariable(target),
  );
  const app = assignments.find(({ value }) => value.kind === "local");
  if (!app) return null;
  return [app, ...assignments.filter(({ value }) => isThreadSafe(value))].map(
    ({ target }) => target.name.text,
  );
}

/** An instance method whose first parameter is required. */
function findMethod(node: Class, name: string): Def | undefined {
  return node.body.statements
    .filter((statement) => statement.kind === "def")
    .find(
      (def) => def.name.text === name && !def.receiver && parametersOf(def)[0]?.form === "required",
    );
}

function isThreadSafe(value: Node): boolean {
  return (
    isCall(value, "new") &&
    /^(?:Concurrent::|(?:Mutex|Queue)$)/.test(constantName(value.receiver) ?? "")
  );
}
