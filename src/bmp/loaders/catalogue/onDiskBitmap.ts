// Read from shared-module/displayio/OnDiskBitmap.c in adafruit/circuitpython at 954cd8f, whose checks hold
// up to 9.2.4, and at cd3da4a, whose checks came with 9.2.5 and are unchanged in 10.
import * as l10n from '@vscode/l10n';
import { OPAQUE_BLACK } from '../../base';
import { COMPRESSION, MASKS_555, MASKS_565, MASKS_888, paletteColours, sameMasks } from '../../format';
import type { LoaderSpec, Rule } from '../loader';
import { assumesLayout, atMasks, ignoresAlpha, storedMasks, withoutAlpha } from '../rules/channels';
import { hasBitfields, hasDepth, inVersion, when } from '../rules/conditions';
import {
  bottomUp,
  compressions,
  depths,
  headerOf40OrMore,
  headerSizes,
  sizeWithin,
  uncompressed,
} from '../rules/header';
import { wholePalette } from '../rules/placement';
import { atFileEnd, atFileField, atInfoField } from '../rules/reasons';

const SMALLEST_FILE = 138;

const longEnough: Rule = (file, { name }) =>
  file.length >= SMALLEST_FILE
    ? undefined
    : atFileEnd(
        file,
        l10n.t(
          'The file has {0} bytes, and {1} refuses any under {2}. Write a full 256-entry palette, or add bytes at the end.',
          file.length,
          name,
          SMALLEST_FILE,
        ),
      );

const masksInsideHeader: Rule = ({ dib }, { name }) =>
  hasBitfields(dib) && dib.maskBytes > 0
    ? atInfoField(
        dib,
        'size',
        l10n.t(
          '{0} never reads masks that follow the header. Write RGB555 without masks, or the 108-byte header.',
          name,
        ),
      )
    : undefined;

/** A long header's masks are used even without BI_BITFIELDS. */
const masksInUse: Rule = ({ dib }, { name }) =>
  dib.header.size < 56 || hasBitfields(dib) || sameMasks(withoutAlpha(storedMasks(dib)), MASKS_555)
    ? undefined
    : atMasks(dib, l10n.t('{0} applies them although the compression is 0. Write the 40-byte header.', name));

const loneColourIsBlack: Rule = ({ dib }, { name }) =>
  dib.header.coloursUsed === 1 && paletteColours(dib.palette)[0] !== OPAQUE_BLACK
    ? atInfoField(
        dib,
        'coloursUsed',
        l10n.t('{0} shows a palette of one colour as black. Write two entries.', name),
      )
    : undefined;

const offsetOf16Bits: Rule = ({ dib, storedOffset }, { name }) =>
  storedOffset <= 0xffff
    ? undefined
    : atFileField(
        dib,
        'pixelOffset',
        l10n.t('{0} keeps only the low 16 bits of that. Put the pixels directly after the headers.', name),
      );

export const ON_DISK_BITMAP: LoaderSpec = {
  id: 'ondiskbitmap',
  aliases: ['displayio', 'displayio.OnDiskBitmap', 'circuitpython'],
  name: 'CircuitPython OnDiskBitmap',
  versions: ['9.2.4', '10'],
  evidence: 'tested',
  requirements: [
    headerOf40OrMore,
    when(hasDepth(24, 32), headerSizes(40, 108, 124)),
    inVersion('10', headerSizes(40, 108, 124)),
    compressions(COMPRESSION.rgb, COMPRESSION.bitfields),
    when(hasDepth(1, 2, 4, 8), wholePalette),
    inVersion('9.2.4', longEnough),
  ],
  misreadings: [
    depths(1, 2, 4, 8, 16, 24, 32),
    uncompressed,
    bottomUp,
    offsetOf16Bits,
    sizeWithin({ side: 2 ** 15 }),
    assumesLayout(({ bitCount, masks }) => {
      if (bitCount !== 16) return MASKS_888;
      return masks?.green === MASKS_565.green ? MASKS_565 : MASKS_555;
    }),
    when(hasDepth(16), masksInUse),
    when(hasDepth(16), inVersion('10', masksInsideHeader)),
    when(hasDepth(1, 2, 4, 8), loneColourIsBlack),
    ignoresAlpha,
  ],
};
