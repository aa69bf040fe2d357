// What a display library wants of an exported picture.
import type { Size } from '../../../base';
import { PIXEL_FORMATS } from '../../../format';
import type { PixelFormatName } from '../../../format';
import type { Pieces } from '../../pieces';
import type { CElements, CHeader, CNames } from '../cHeader';
import { rawLength } from '../rawPixels';

export interface TargetFormat {
  /** For the person who chooses. */
  readonly description: string;
  readonly stored: PixelFormatName;
  /** In its place, for a picture that has transparency. */
  readonly storedWithAlpha?: PixelFormatName;
  /** Present where the library draws it from an array only: the format to put in a file instead. */
  readonly insteadInFile?: string;
}

/** One picture on its way to a library. */
export interface TargetPlan extends Size {
  readonly names: CNames;
  readonly stored: PixelFormatName;
  readonly hasAlpha: boolean;
  readonly pixelsAs: (format: PixelFormatName) => Pieces;
}

export interface TargetHeader extends Omit<CHeader, 'comment'> {
  /** What the comment says after the line that draws the picture. */
  readonly remarks?: readonly string[];
}

export interface Target {
  /** As its makers write it. */
  readonly name: string;
  /** For the person who chooses. */
  readonly description: string;
  /** By the name that a person gives. The first is the default. */
  readonly formats: Readonly<Record<string, TargetFormat>>;
  /** The default for a picture that is all black and white, where that differs. */
  readonly formatForBlackAndWhite?: string;
  /** The most pixels across or down, and the most bytes in a row. */
  readonly mostSide: number;
  readonly mostStride?: number;
  drawing(plan: TargetPlan): string;
  header(plan: TargetPlan): TargetHeader;
  /** What precedes the pixels in a .bin file. */
  binaryHeader?(plan: TargetPlan): Uint8Array;
  notes?(size: Size): string[];
}

/** The pixels as one array of bytes, or of words where a pixel is one. */
export function pixelArray(plan: TargetPlan, qualifier: string, marker: string): (string | CElements)[] {
  const { names, stored } = plan;
  const elementBytes = PIXEL_FORMATS[stored].bits === 16 ? 2 : 1;
  const length = rawLength(plan, stored) / elementBytes;
  return [
    `static ${qualifier} uint${8 * elementBytes}_t ${names.identifier}[${length}] ${marker} = {`,
    { data: plan.pixelsAs(stored), elementBytes },
    '\n};',
  ];
}
