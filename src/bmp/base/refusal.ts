/** Work that cannot be done, with a message for the user that names the cause. Any other error is a bug. */
export class Refusal extends Error {
  override readonly name = 'Refusal';
}

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
