// Reads saved view state. Any part of an unknown shape takes its default.

export type Validator = (value: unknown) => boolean;

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;
export const isFlag: Validator = (value) => typeof value === 'boolean';
export const isText: Validator = (value) => typeof value === 'string';
export const isCount: Validator = (value) => Number.isSafeInteger(value) && Number(value) >= 0;
const isPositive: Validator = (value) => Number.isFinite(value) && Number(value) > 0;
export const isSize: Validator = (value) => isCount(value) && isPositive(value);
export const isShare: Validator = (value) => isPositive(value) && Number(value) < 100;
export const oneOf =
  (...choices: unknown[]): Validator =>
  (value) =>
    choices.includes(value);
export const anyOf =
  (...validators: Validator[]): Validator =>
  (value) =>
    validators.some((isValid) => isValid(value));
export const optional = (isValid: Validator): Validator => anyOf(oneOf(undefined), isValid);
export const shaped =
  (validators: Record<string, Validator>): Validator =>
  (value) =>
    isRecord(value) && Object.entries(validators).every(([key, isValid]) => isValid(value[key]));

export const isCameraPosition = shaped({ zoom: isPositive, x: Number.isFinite, y: Number.isFinite });

export function restore<State>(
  stored: unknown,
  defaults: State,
  validators: Record<keyof State, Validator>,
): State {
  if (!isRecord(stored)) return defaults;
  const valid = Object.entries<Validator>(validators).filter(([key, isValid]) => isValid(stored[key]));
  return { ...defaults, ...Object.fromEntries(valid.map(([key]) => [key, stored[key]])) };
}
