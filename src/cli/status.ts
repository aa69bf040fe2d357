export const STATUS = { fine: 0, errorsFound: 1, filesDiffer: 1, couldNotRun: 2 } as const;

export type ExitStatus = (typeof STATUS)[keyof typeof STATUS];

/** The worst status stands. The process then ends by itself: exit() would cut off what a pipe has not yet taken. */
export function reportStatus(status: ExitStatus): void {
  process.exitCode = Math.max(Number(process.exitCode ?? STATUS.fine), status);
}
