import { answersTo, departmentOf, type Rule } from "../../src/lint/rule.js";
import { findNearMiss } from "../../src/lint/suggest.js";
import { OTHER_COPS, STANDARD_COPS } from "./cop-names.js";

let standardCops: string[] | undefined;
let otherCops: string[] | undefined;

/** The cops that Standard enables and a name in a directive stands for. */
export function standardCopsNamed(name: string): string[] {
  const part = `/${name}/`;
  return (standardCops ??= fullNames(STANDARD_COPS)).filter(
    (cop) => name === "all" || (cop.includes(name) && `/${cop}/`.includes(part)),
  );
}

/** `Lint/Void` for `Void`; null unless exactly one department has such a cop. */
export function qualifiedName(name: string): string | null {
  const cops = [...standardCopsNamed(name), ...(otherCops ??= fullNames(OTHER_COPS))];
  const [found = null, rival] = cops.filter((cop) => cop.endsWith(`/${name}`));
  return rival ? null : found;
}

export function isDepartment(name: string): boolean {
  return Object.hasOwn(STANDARD_COPS, name) || Object.hasOwn(OTHER_COPS, name);
}

/**
 * The rule or department that an unknown name was meant to be. Null when none is near, or when the
 * name is that of a cop, or could be that of a plugin's: `Rails/SafeNavigation` is no slip.
 */
export function misspeltRule(name: string, rules: readonly Rule[]): string | null {
  if (rules.some((rule) => answersTo(rule, name)) || isCop(name)) return null;
  const names = rules.map((rule) => rule.name);
  const department = departmentOf(name);
  const mayBeMisplaced = department === "" || isDepartment(department);
  const lastPart = name.slice(name.lastIndexOf("/") + 1);
  return (
    findNearMiss(name, [...names, ...new Set(names.map(departmentOf))]) ??
    names.find((other) => mayBeMisplaced && other.endsWith(`/${lastPart}`)) ??
    null
  );
}

function isCop(name: string): boolean {
  const cops = [...standardCopsNamed(name), ...(otherCops ??= fullNames(OTHER_COPS))];
  return cops.includes(name);
}

function fullNames(table: Readonly<Record<string, string>>): string[] {
  return Object.entries(table).flatMap(([department, names]) =>
    names.split(/\s+/).map((name) => `${department}/${name}`),
  );
}
