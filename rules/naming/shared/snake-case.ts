const SNAKE_CASE = /^@{0,2}[\d\p{Lowercase}_]+[!?=]?$/u;

export function isSnakeCase(name: string): boolean {
  return SNAKE_CASE.test(name);
}
