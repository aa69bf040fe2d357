// Reads saved view state. Any part of an unknown shape takes its default.

export type Check = (value: unknown) => boolean;

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
export const isFlag: Check = (value) => typeof value === 'boolean';
export const isCount: Check = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const isPositive: Check = (value) => Number.isFinite(value) && Number(value) > 0;
export const isSize: Check = (value) => isCount(value) && isPositive(value);
export const isShare: Check = (value) => isPositive(value) && Number(value) < 100;
export const oneOf =
  (...choices: unknown[]): Check =>
  (value) =>
    choices.includes(value);
export const anyOf =
  (...checks: Check[]): Check =>
  (value) =>
    checks.some((check) => check(value));
export const optional = (check: Check): Check => anyOf(oneOf(undefined), check);
export const shaped =
  (checks: Record<string, Check>): Check =>
  (value) =>
    isRecord(value) && Object.entries(checks).every(([key, check]) => check(value[key]));

export const isCameraPosition = shaped({ zoom: isPositive, x: Number.isFinite, y: Number.isFinite });

export function restore<State>(stored: unknown, defaults: State, checks: Record<keyof State, Check>): State {
  if (!isRecord(stored)) return defaults;
  const valid = Object.entries<Check>(checks).filter(([key, check]) => check(stored[key]));
  return { ...defaults, ...Object.fromEntries(valid.map(([key]) => [key, stored[key]])) };
}
