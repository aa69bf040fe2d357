// An export for a display as plain data, which a form can show and change.
import { PIXEL_FORMAT_NAMES, PIXEL_FORMATS, isPixelFormatName } from '../../format';
import type { Adjustments } from '../artwork/adjustments';
import type { PictureWriter } from '../conversion';
import { displayWriter, targetWriter } from './display';
import type { WrittenForDisplay } from './display';
import { TARGET_IDS, TARGETS } from './targets/known';
import type { TargetId } from './targets/known';

export interface DisplayChoices {
  /** Absent: a plain array, in any format of raw pixels. */
  readonly target?: TargetId;
  /** Absent: the usual one. */
  readonly format?: string;
  readonly as: 'c' | 'binary';
  readonly dither?: boolean;
  readonly adjustments: Adjustments;
}

/** A library, or the plain array, with the formats that it takes. */
export interface DisplayOffer {
  readonly target?: TargetId;
  readonly library?: string;
  readonly formats: readonly { readonly name: string; readonly description: string }[];
  /** Whether the usual format depends on the picture. Otherwise it is the first. */
  readonly choosesFormat: boolean;
}

const PLAIN_OFFER: DisplayOffer = {
  formats: PIXEL_FORMAT_NAMES.map((name) => ({ name, description: PIXEL_FORMATS[name].label })),
  choosesFormat: false,
};

function offerOfLibrary(target: TargetId): DisplayOffer {
  const { name: library, formats, formatForBlackAndWhite } = TARGETS[target];
  return {
    target,
    library,
    formats: Object.entries(formats).map(([name, { description }]) => ({ name, description })),
    choosesFormat: formatForBlackAndWhite !== undefined,
  };
}

export const offerOf = (target: TargetId | undefined): DisplayOffer =>
  target ? offerOfLibrary(target) : PLAIN_OFFER;

export const displayOffers = (): DisplayOffer[] => [...TARGET_IDS, undefined].map(offerOf);

/** The C identifiers are made from `name`. */
export function writerOfChoices(choices: DisplayChoices, name: string): PictureWriter<WrittenForDisplay> {
  const { target, format, as, dither } = choices;
  if (target) return targetWriter({ target, format, as, name, dither });
  return displayWriter({
    format: isPixelFormatName(format) ? format : PIXEL_FORMAT_NAMES[0],
    as,
    name,
    dither,
  });
}
