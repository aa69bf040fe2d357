// Reads the values of options and arguments. Commander adds which one was wrong.
import * as l10n from '@vscode/l10n';
import { InvalidArgumentError } from 'commander';
import { grouped, hex, readOffset, Refusal } from '../bmp/base';
import { warn } from './output';

/** Lets a parser of the core's, which refuses what it cannot read, serve an option. */
export const parsedBy =
  <Value>(parse: (text: string) => Value) =>
  (text: string): Value => {
    try {
      return parse(text);
    } catch (error) {
      throw error instanceof Refusal ? new InvalidArgumentError(error.message) : error;
    }
  };

/** For an option that may be given more than once. */
export const collected = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

export const wholeNumber =
  (least: number, most = Number.MAX_SAFE_INTEGER) =>
  (text: string): number => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(
      most === Number.MAX_SAFE_INTEGER
        ? l10n.t('Write a whole number from {0}.', grouped(least))
        : l10n.t('Write a whole number from {0} to {1}.', grouped(least), grouped(most)),
    );
  };

export function offsetValue(text: string): number {
  const { offset } = readOffset(text, 'decimal') ?? {};
  if (offset === undefined) {
    throw new InvalidArgumentError(l10n.t('Write a whole number, such as 54, 0x36 or 36h.'));
  }
  const asInDump = readOffset(text, 'hex')?.offset ?? offset;
  if (asInDump !== offset) {
    warn(l10n.t('{0} is read as decimal. If it comes from a hex dump, write {1}.', text, hex(asInDump)));
  }
  return offset;
}
