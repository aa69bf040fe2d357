// Walks file headers: a lone bitmap, an OS/2 icon with its masks, or an OS/2 array of either.
import * as l10n from '@vscode/l10n';
import { byteCount, dimensions, grouped, LIMITS } from '../../base';
import type { ByteSource } from '../../base';
import { describeFields, readValues, specOf } from '../fields/field';
import {
  ARRAY_HEADER,
  FILE_HEADER,
  FILE_HEADER_SIZE,
  isColourIcon,
  isIcon,
  SIGNATURES,
} from '../fields/fileHeader';
import { infoField } from '../fields/locate';
import type { Dib, Obstacle, Overrides, PictureEntry, Structure } from '../model';
import { shownSize } from '../orientation';
import { readDib } from './dib';
import { cutShort } from './dibObstacle';

function iconObstacle(mask: Dib, colours: Dib): Obstacle | undefined {
  const fits = colours === mask || (colours.width === mask.width && colours.height * 2 === mask.height);
  if (mask.bitCount === 1 && mask.height % 2 === 0 && fits) return undefined;
  const { offset, length } = infoField(mask, mask.bitCount === 1 ? 'height' : 'bitCount');
  const message = l10n.t(
    "An icon's masks are one 1-bit bitmap, as wide as the icon and twice as high. This one is {0} at {1} bits.",
    dimensions(mask),
    mask.bitCount,
  );
  return { code: 'icon-invalid', offset, length, message };
}

export class ContainerReader {
  readonly structures: Structure[] = [];
  readonly dibs: Dib[] = [];
  readonly pictures: PictureEntry[] = [];
  readonly obstacles: Obstacle[] = [];
  /** The number of the array entry being read; 0 outside an array. */
  private entry = 0;

  constructor(
    private readonly source: ByteSource,
    private readonly overrides?: Overrides,
  ) {}

  async readPackedDib(): Promise<void> {
    const { dib, structures } = await readDib(this.source, 0, undefined, this.overrides);
    this.dibs.push(dib);
    this.structures.push(...structures);
    this.addBitmap(dib);
  }

  async readArray(): Promise<void> {
    const link = specOf(ARRAY_HEADER, 'next');
    for (let offset = 0; ;) {
      this.entry++;
      const bytes = await this.source.read(offset, FILE_HEADER_SIZE);
      const base = offset;
      this.addStructure({
        title: l10n.t('Array entry'),
        kind: 'file-header',
        offset,
        length: bytes.length,
        fields: () => describeFields(ARRAY_HEADER, bytes, base, undefined),
      });
      await this.readImage(offset + FILE_HEADER_SIZE);

      const { next } = readValues(ARRAY_HEADER, bytes);
      if (next === 0 || bytes.length < FILE_HEADER_SIZE) return;
      const message = await this.whyNotLinked(offset, next);
      if (message) {
        this.obstacles.push({
          code: 'array-link-invalid',
          offset: offset + link.offset,
          length: link.type.size,
          message,
        });
        return;
      }
      offset = next;
    }
  }

  /** Reads the bitmap or icon whose file header is at `offset`. */
  async readImage(offset: number): Promise<void> {
    const first = await this.readHeaders(offset);
    const values = first?.fileHeader?.values;
    if (!first || !values) return;
    if (!isIcon(values.signature)) {
      this.addBitmap(first);
      return;
    }
    const colours = isColourIcon(values.signature)
      ? await this.readHeaders(first.expectedPixelOffset)
      : first;
    const size = { width: first.width, height: Math.floor(first.height / 2) };
    const shared = {
      ...size,
      mask: first,
      hotspot: { x: values.reserved1, y: size.height - 1 - values.reserved2 },
    };
    if (colours) {
      const obstacle = first.obstacle ?? colours.obstacle ?? iconObstacle(first, colours);
      const label = this.numbered(l10n.t('{0}, {1}-bit icon', dimensions(size), colours.bitCount));
      this.pictures.push({ ...shared, label, part: 'icon', dib: colours, obstacle });
      if (colours !== first) this.addBitmap(colours, l10n.t('colours alone'));
    }
    const ofMask = { ...shared, dib: first, obstacle: first.obstacle ?? iconObstacle(first, first) };
    this.pictures.push(
      { ...ofMask, label: this.numbered(l10n.t('AND mask')), part: 'and-mask' },
      { ...ofMask, label: this.numbered(l10n.t('XOR mask')), part: 'xor-mask' },
    );
  }

  private async whyNotLinked(offset: number, next: number): Promise<string | undefined> {
    if (next <= offset)
      return l10n.t('offNext is {0}, which leads back: entries must follow one another.', grouped(next));
    if (this.entry >= LIMITS.arrayEntries)
      return l10n.t('Only the first {0} entries of an array are read.', LIMITS.arrayEntries);
    const { signature } = readValues(ARRAY_HEADER, await this.source.read(next, FILE_HEADER_SIZE));
    return signature === SIGNATURES.BA
      ? undefined
      : l10n.t('offNext is {0}, and no “BA” entry starts there.', grouped(next));
  }

  private async readHeaders(offset: number): Promise<Dib | undefined> {
    const { source } = this;
    const bytes = await source.read(offset, FILE_HEADER_SIZE);
    const values = readValues(FILE_HEADER, bytes);
    const headerOffset = offset + FILE_HEADER_SIZE;
    const overrides = isIcon(values.signature) ? undefined : this.overrides;
    const read =
      headerOffset + 4 <= source.length
        ? await readDib(source, headerOffset, { offset, values }, overrides)
        : undefined;
    const context = { fileLength: source.length, signature: values.signature, dib: read?.dib };
    this.addStructure({
      title: l10n.t('File header'),
      kind: 'file-header',
      offset,
      length: bytes.length,
      fields: () => describeFields(FILE_HEADER, bytes, offset, context),
    });
    if (!read) {
      const message = l10n.t(
        'The file ends after {0}, before the info header that belongs at {1}.',
        byteCount(source.length),
        grouped(headerOffset),
      );
      this.obstacles.push(cutShort(source.length, message));
      return undefined;
    }
    for (const structure of read.structures) this.addStructure(structure);
    this.dibs.push(read.dib);
    return read.dib;
  }

  private addStructure(structure: Structure): void {
    if (structure.length > 0) this.structures.push({ ...structure, title: this.numbered(structure.title) });
  }

  private addBitmap(dib: Dib, name = l10n.t('{0}, {1}-bit', dimensions(dib), dib.bitCount)): void {
    const { obstacle } = dib;
    this.pictures.push({ ...shownSize(dib), label: this.numbered(name), part: 'bitmap', dib, obstacle });
  }

  private numbered(name: string): string {
    return this.entry > 0 ? l10n.t('Image {0}: {1}', this.entry, name) : name;
  }
}
