// Rules on channel masks and alpha.
import * as l10n from '@vscode/l10n';
import { hex, sentences } from '../../base';
import { declaresAlpha } from '../../decode';
import { CHANNELS, declaresMasks, infoField, maskLayoutName, sameMasks } from '../../format';
import type { Channel, ChannelMasks, Dib } from '../../format';
import type { LoaderReason, Rule } from '../loader';
import { atInfoField, atPlace, valueSentence } from './reasons';

export const FOURTH_BYTE = 0xff000000;

/** The masks as they are stored, whether or not the compression gives them a meaning. */
export const storedMasks = ({ header }: Dib): ChannelMasks => ({
  red: header.redMask,
  green: header.greenMask,
  blue: header.blueMask,
  alpha: header.alphaMask,
});

export const withoutAlpha = (masks: ChannelMasks): ChannelMasks => ({ ...masks, alpha: 0 });

export const masksOf = (red: number, green: number, blue: number, alpha = 0): ChannelMasks => ({
  red,
  green,
  blue,
  alpha,
});

const channelsOf = (masks: ChannelMasks): Channel[] =>
  CHANNELS.filter((channel) => channel !== 'alpha' || masks.alpha !== 0);

function masksText(masks: ChannelMasks, { bitCount }: Dib): string {
  const [red, green, blue, alpha] = CHANNELS.map((channel) => hex(masks[channel], bitCount > 16 ? 8 : 4));
  return masks.alpha === 0
    ? l10n.t('red {0}, green {1}, blue {2}', red, green, blue)
    : l10n.t('red {0}, green {1}, blue {2}, alpha {3}', red, green, blue, alpha);
}

/** The message starts with the masks' values. */
export function atMasks(dib: Dib, explanation: string): LoaderReason {
  const masks = storedMasks(dib);
  const first = infoField(dib, 'redMask');
  const length = first.offset === dib.headerOffset ? first.length : first.length * channelsOf(masks).length;
  return atPlace(
    { ...first, length },
    sentences(l10n.t('The masks are {0}.', masksText(masks, dib)), explanation),
  );
}

/** Layouts by depth. A loader that never looks at the alpha mask at some depth passes `seen`. */
export const maskLayouts =
  (layouts: Partial<Record<number, readonly ChannelMasks[]>>, seen = storedMasks): Rule =>
  ({ dib }, { name }) => {
    const known = layouts[dib.bitCount] ?? [];
    if (known.some((layout) => sameMasks(layout, seen(dib)))) return undefined;
    if (known.length === 0) {
      return atInfoField(
        dib,
        'compression',
        l10n.t('{0} takes no masks with {1}-bit pixels. Write 0.', name, dib.bitCount),
      );
    }
    const [usual] = known;
    return atMasks(
      dib,
      l10n.t('{0} has no such layout. Write {1}: {2}.', name, maskLayoutName(usual), masksText(usual, dib)),
    );
  };

/** For loaders that take a layout for granted. `assumed` gives none where the loader follows the file. */
export const assumesLayout =
  (assumed: (dib: Dib) => ChannelMasks | undefined): Rule =>
  ({ dib }, { name }) => {
    const taken = dib.masks && assumed(dib);
    if (!taken || sameMasks(withoutAlpha(taken), withoutAlpha(dib.masks))) return undefined;
    const explanation = l10n.t(
      '{0} reads the pixels as {1}: {2}. Write that layout.',
      name,
      maskLayoutName(taken),
      masksText(taken, dib),
    );
    return declaresMasks(dib.version, dib.header.compression)
      ? atMasks(dib, explanation)
      : atInfoField(
          dib,
          'bitCount',
          sentences(l10n.t('Without masks, that means {0}.', maskLayoutName(dib.masks)), explanation),
        );
  };

/** The bits that a loader takes as alpha. */
export interface AlphaHandling {
  /** 0 where it shows every pixel opaque. */
  readonly mask: number;
  /** Whether it shows the picture opaque where those bits are 0 in every pixel. */
  readonly forgivesZero?: boolean;
}

export const readsAlpha =
  (reading: (dib: Dib) => AlphaHandling): Rule =>
  async (file, { name }) => {
    const { dib } = file;
    if (dib.encoding !== 'plain' || !dib.masks) return undefined;
    const { mask, forgivesZero } = reading(dib);
    const declared = dib.masks.alpha;
    const blame = (explanation: string): LoaderReason => {
      if (dib.header.alphaMask === 0) return atInfoField(dib, 'bitCount', explanation);
      const place = infoField(dib, 'alphaMask');
      return atPlace(place, sentences(valueSentence(place, hex(dib.header.alphaMask, 8)), explanation));
    };

    if (declaresAlpha(dib) && (await file.levelsOf(declared)) === 'mixed') {
      if (mask === declared) return undefined;
      return blame(
        l10n.t(
          'The picture has transparency, which {0} does not read. Blend it with a background, and write opaque pixels.',
          name,
        ),
      );
    }
    const levels = mask === 0 ? 'full' : await file.levelsOf(mask);
    if (levels === 'full' || (levels === 'zero' && forgivesZero)) return undefined;
    const cure = l10n.t('Set those bits in every pixel, or write 24-bit pixels.');
    return blame(
      levels === 'zero'
        ? sentences(
            l10n.t(
              '{0} takes bits {1} as alpha. They are 0 in every pixel, so the picture is invisible.',
              name,
              hex(mask),
            ),
            cure,
          )
        : sentences(
            l10n.t(
              '{0} takes bits {1} as alpha. They are not all set, so the picture turns transparent.',
              name,
              hex(mask),
            ),
            cure,
          ),
    );
  };

export const ignoresAlpha: Rule = readsAlpha(() => ({ mask: 0 }));
