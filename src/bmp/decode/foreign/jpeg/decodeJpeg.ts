import * as l10n from '@vscode/l10n';
import { dimensions, grouped, messageOf, Refusal } from '../../../base';
import type { Raster } from '../../../base';
import { requireEnoughData, requireUsableSize } from '../claimedSize';
import { readMarkers } from './markers';
import type { JpegFrame, JpegMarkers } from './markers';

const SAMPLES_PER_BLOCK = 64;
const CMYK_COMPONENTS = 4;
/** The libraries hold up to four bytes for each sample. */
const MOST_SAMPLES = 2 ** 28;
/** Encoders write about ten. Each costs a walk over the whole picture, however few bytes it has. */
const MOST_SCANS = 100;

function sampleCount({ width, height, components }: JpegFrame): number {
  const across = Math.max(1, ...components.map((component) => component.across));
  const down = Math.max(1, ...components.map((component) => component.down));
  const shares = components.reduce((sum, component) => sum + component.across * component.down, 0);
  return (width * height * shares) / (across * down);
}

function requireDecodable({ frame, scans, scanBytes }: JpegMarkers): void {
  requireUsableSize('JPEG', frame);
  const samples = sampleCount(frame);
  // A block takes a code for its mean and, unless it is progressive, another for its end.
  const leastBits = (samples / SAMPLES_PER_BLOCK) * (frame.isProgressive ? 1 : 2);
  requireEnoughData('JPEG', frame, scanBytes, leastBits / 8);
  if (samples > MOST_SAMPLES) {
    throw new Refusal(
      l10n.t(
        'The JPEG is {0} with {1} samples in its channels; the limit is {2}.',
        dimensions(frame),
        grouped(Math.round(samples)),
        grouped(MOST_SAMPLES),
      ),
    );
  }
  if (scans > MOST_SCANS)
    throw new Refusal(l10n.t('The JPEG has {0} scans; the limit is {1}.', grouped(scans), MOST_SCANS));
}

export async function decodeJpeg(bytes: Uint8Array): Promise<Raster> {
  const markers = readMarkers(bytes);
  requireDecodable(markers);
  const { frame, pixelsPerMetre } = markers;
  const decodePixels =
    frame.components.length === CMYK_COMPONENTS
      ? (await import('../../libraries/cmykJpeg')).decodeCmykPixels
      : (await import('../../libraries/jpeg')).decodeJpegPixels;
  try {
    const pixels = await decodePixels(bytes, frame.width * frame.height);
    return { width: frame.width, height: frame.height, pixels, pixelsPerMetre };
  } catch (error) {
    // jpeg-js trips over a table that is missing, and its words for that would not help.
    throw new Refusal(
      error instanceof TypeError
        ? l10n.t('The JPEG cannot be decoded: a table or component that it uses is missing.')
        : l10n.t('The JPEG cannot be decoded: {0}.', messageOf(error)),
    );
  }
}
