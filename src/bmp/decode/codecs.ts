import * as l10n from '@vscode/l10n';
import { Refusal } from '../base';
import type { ByteSource } from '../base';
import { hasPlainRows, isTurned } from '../format';
import type { Dib, Encoding } from '../format';
import type { PixelCodec } from './codec';
import { EmbeddedCodec } from './embedded/embeddedCodec';
import { PlainCodec } from './plain/plainCodec';
import { PlaneCodec } from './raw/planeCodec';
import { HuffmanFormat } from './stream/huffman';
import { RleFormat } from './stream/rle';
import { StreamCodec } from './stream/streamCodec';
import { TurnedCodec } from './turnedCodec';

type CodecFactory = (source: ByteSource, dib: Dib) => PixelCodec;

const CODECS: Readonly<Record<Encoding, CodecFactory | undefined>> = {
  plain: (source, dib) =>
    dib.raw && !hasPlainRows(dib) ? new PlaneCodec(source, dib, dib.raw) : new PlainCodec(source, dib),
  rle4: (source, dib) => new StreamCodec(source, dib, new RleFormat(dib, 4)),
  rle8: (source, dib) => new StreamCodec(source, dib, new RleFormat(dib, 8)),
  rle24: (source, dib) => new StreamCodec(source, dib, new RleFormat(dib, 24)),
  huffman: (source, dib) => new StreamCodec(source, dib, new HuffmanFormat(dib)),
  jpeg: (source, dib) => new EmbeddedCodec(source, dib),
  png: (source, dib) => new EmbeddedCodec(source, dib),
  cmyk: undefined,
  unknown: undefined,
};

export function createCodec(source: ByteSource, dib: Dib): PixelCodec {
  const factory = CODECS[dib.encoding];
  if (dib.obstacle || !factory)
    throw new Refusal(dib.obstacle?.message ?? l10n.t('The pixels cannot be decoded.'));
  const codec = factory(source, dib);
  return isTurned(dib) ? new TurnedCodec(codec, dib) : codec;
}
