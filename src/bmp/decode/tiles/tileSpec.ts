import type { Rect } from '../../base';

/** A piece of a picture that is shrunk so that each of its pixels stands for `stepX` by `stepY` stored ones. */
export interface TileSpec {
  /** In pixels of the shrunken picture. */
  readonly area: Rect;
  /** 1 or more, and not always whole. */
  readonly stepX: number;
  readonly stepY: number;
  /** Sampling reads one stored row for each row of the tile; averaging reads them all. */
  readonly quality: 'sampled' | 'averaged';
}
