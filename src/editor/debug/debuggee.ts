// A stopped program, as the Debug Adapter Protocol shows it. Nothing here needs VS Code.
import { messageOf } from '../../bmp/base';

export interface Debuggee {
  readonly frameId: number;
  request(command: string, parameters: object): PromiseLike<unknown>;
}

export interface Evaluation {
  /** The debugger's own words, which may be a complaint. */
  readonly text: string;
  readonly memoryReference?: string;
  /** Absent where the answer is no whole number: some adapters report a bad expression as a success. */
  readonly value?: bigint;
}

export async function evaluate(debuggee: Debuggee, expression: string): Promise<Evaluation> {
  try {
    const reply = await debuggee.request('evaluate', {
      expression,
      frameId: debuggee.frameId,
      context: 'watch',
    });
    const { result = '', memoryReference } = (reply ?? {}) as { result?: string; memoryReference?: string };
    const digits = /^\s*(?:\([\w ]+\)\s*)?(0x[\da-f]+|\d+)\s*$/i.exec(result)?.[1];
    return { text: result, memoryReference, value: digits === undefined ? undefined : BigInt(digits) };
  } catch (error) {
    return { text: messageOf(error) };
  }
}

/** Adapters disagree on what a pointer's `memoryReference` is. The cast means the same to all. */
export const evaluateNumber = (debuggee: Debuggee, expression: string): Promise<Evaluation> =>
  evaluate(debuggee, `(unsigned long long)(${expression})`);
