// An opened file: its headers at once, and its pictures when they are asked for.
import * as l10n from '@vscode/l10n';
import { Refusal, Task } from '../base';
import type { ByteSource } from '../base';
import { createCodec, Picture } from '../decode';
import type { PixelCodec } from '../decode';
import { parseFile, parseRaw } from '../format';
import type { Dib, Obstacle, Overrides, ParsedFile, RawLayout } from '../format';
import { explainByte } from './explain/explainByte';
import type { ByteExplanation } from './explain/explainByte';

export class Bitmap {
  private readonly codecs = new Map<Dib, PixelCodec>();
  private readonly pictures = new Map<number, Promise<Picture>>();

  private constructor(
    readonly source: ByteSource,
    readonly file: ParsedFile,
  ) {}

  /** Reads headers and palettes, not pixels. */
  static async open(source: ByteSource, overrides?: Overrides): Promise<Bitmap> {
    return new Bitmap(source, await parseFile(source, overrides));
  }

  /** Takes bytes that have no header as pixels. */
  static async openRaw(source: ByteSource, layout: RawLayout): Promise<Bitmap> {
    return new Bitmap(source, await parseRaw(source, layout));
  }

  /** Why a picture cannot be shown, as far as the headers tell. */
  obstacle(index = 0): Obstacle | undefined {
    const entry = this.file.pictures.at(index);
    return entry ? entry.obstacle : this.file.obstacles.at(0);
  }

  /** Rejects with a Refusal where the picture cannot be decoded. */
  picture(index = 0): Promise<Picture> {
    const entry = this.file.pictures.at(index);
    if (!entry || entry.obstacle) {
      return Promise.reject(
        new Refusal(this.obstacle(index)?.message ?? l10n.t('The file has no picture {0}.', index + 1)),
      );
    }
    const picture =
      this.pictures.get(index) ?? Picture.open(this.source, entry, (dib) => this.codec(dib), new Task());
    this.pictures.set(index, picture);
    return picture;
  }

  /** Says what a byte is. Pixels are given within picture `index` where the byte is part of it. */
  explain(offset: number, task: Task, index = 0): Promise<ByteExplanation> {
    return explainByte(this, offset, index, task);
  }

  codec(dib: Dib): PixelCodec {
    const codec = this.codecs.get(dib) ?? createCodec(this.source, dib);
    this.codecs.set(dib, codec);
    return codec;
  }
}
