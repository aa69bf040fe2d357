import * as l10n from '@vscode/l10n';
import { Refusal } from '../../base';
import type { Raster } from '../../base';
import { identifyForeign } from '../../format';
import { decodeJpeg } from './jpeg/decodeJpeg';
import { decodePng } from './png/decodePng';

/** Decodes a PNG or JPEG, or throws a Refusal that says why not. */
export async function decodeForeign(bytes: Uint8Array): Promise<Raster> {
  const format = identifyForeign(bytes);
  if (format === 'PNG') return decodePng(bytes);
  if (format === 'JPEG') return decodeJpeg(bytes);
  throw new Refusal(l10n.t('The data is neither a PNG nor a JPEG.'));
}
