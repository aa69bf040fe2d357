import type { ByteRange, Point } from '../../src/bmp/base';

/** What the user has selected. Its counterparts in the other panes are worked out from it. */
export type Anchor =
  | ({ readonly kind: 'pixel' } & Point)
  | { readonly kind: 'bytes'; readonly start: number; readonly cursor: number }
  | ({ readonly kind: 'field' } & ByteRange)
  | ({ readonly kind: 'problem'; readonly code?: string } & ByteRange)
  | { readonly kind: 'palette'; readonly index: number };
