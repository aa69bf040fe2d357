// Counted things, as phrases that a message can hold. Each language has its own plural and measure word.
import * as l10n from '@vscode/l10n';
import { grouped } from './text';

export const amountOf = {
  bits: (count: number): string => (count === 1 ? l10n.t('1 bit') : l10n.t('{0} bits', grouped(count))),
  entries: (count: number): string =>
    count === 1 ? l10n.t('1 entry') : l10n.t('{0} entries', grouped(count)),
  files: (count: number): string => (count === 1 ? l10n.t('1 file') : l10n.t('{0} files', grouped(count))),
  pixels: (count: number): string => (count === 1 ? l10n.t('1 pixel') : l10n.t('{0} pixels', grouped(count))),
  places: (count: number): string => (count === 1 ? l10n.t('1 place') : l10n.t('{0} places', grouped(count))),
  rows: (count: number): string => (count === 1 ? l10n.t('1 row') : l10n.t('{0} rows', grouped(count))),
} as const;
