// What happens to each local variable. Rules ask for it with `analyze(findVariables)`.

export { unreadWrites } from "./liveness.js";
export { walkAsRun } from "./order.js";
export { findVariables } from "./trace.js";
export { evaluatesCode, isEvaluated, isRead, type Access, type LocalVariable } from "./variable.js";
export { bindsNamedGroups, isPatternTarget, nameRangeOf, writerOf } from "./writers.js";
