// What a person may do to a picture on its way out, and how they write it.
import * as l10n from '@vscode/l10n';
import { packColour, Refusal } from '../../base';
import type { Size } from '../../base';
import { turnedSize } from './reshape';
import type { Rotation } from './reshape';

/** They apply in this order. */
export interface Adjustments {
  /** The opaque colour that transparent pixels are blended with. */
  readonly background?: number;
  readonly rotate?: Rotation;
  /** The size after any rotation. A side that is absent keeps the proportions. */
  readonly resize?: Partial<Size>;
  /** Grey levels from this one become white, and the others black. */
  readonly threshold?: number;
  readonly invert?: boolean;
}

export function adjustedSize(size: Size, { rotate = 0, resize = {} }: Adjustments): Size {
  const { width, height } = turnedSize(size, rotate);
  const scale = resize.width === undefined ? (resize.height ?? height) / height : resize.width / width;
  const scaled = (side: number): number => Math.max(1, Math.round(side * scale));
  return { width: resize.width ?? scaled(width), height: resize.height ?? scaled(height) };
}

export function parseResize(text: string): Partial<Size> {
  const sides = /^(\d{0,9}) *[x×*] *(\d{0,9})$/i.exec(text.trim())?.slice(1) ?? [];
  const [width, height] = [0, 1].map((side) => (sides[side] ? Number(sides[side]) : undefined));
  if ((width ?? height) === undefined || width === 0 || height === 0) {
    throw new Refusal(l10n.t('Write a size such as 128x64. To keep the proportions, write 128x or x64.'));
  }
  return { width, height };
}

export function parseThreshold(text: string): number {
  if (!/^\d+$/.test(text.trim()) || Number(text) > 255)
    throw new Refusal(l10n.t('Write a grey level from 0 to 255.'));
  return Number(text);
}

const NAMED_COLOURS = new Map([
  ['black', '000000'],
  ['white', 'ffffff'],
]);

export function parseBackground(text: string): number {
  const given = text.trim().toLowerCase();
  const digits = NAMED_COLOURS.get(given) ?? /^(?:#|0x)?([\da-f]{6}|[\da-f]{3})$/.exec(given)?.[1];
  if (!digits) throw new Refusal(l10n.t('Write black, white, or a colour in hex, such as 1E90FF.'));
  const value = parseInt(digits.length === 3 ? digits.replace(/./g, '$&$&') : digits, 16);
  return packColour(value >> 16, (value >> 8) & 255, value & 255);
}
