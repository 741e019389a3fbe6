import { OTHER_COPS, STANDARD_COPS } from "./cop-names.js";

let standardCops: string[] | undefined;
let otherCops: string[] | undefined;

/** The cops that Standard enables and a name in a directive stands for. */
export function standardCopsNamed(name: string): string[] {
  return (standardCops ??= fullNames(STANDARD_COPS)).filter(
    (cop) => name === "all" || `/${cop}/`.includes(`/${name}/`),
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

function fullNames(table: Readonly<Record<string, string>>): string[] {
  return Object.entries(table).flatMap(([department, names]) =>
    names.split(/\s+/).map((name) => `${department}/${name}`),
  );
}
