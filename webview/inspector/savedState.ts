// What survives hiding the tab and reloading the window.
import type { ViewedChannel } from '../../src/bmp/inspect';
import { AS_WRITTEN } from '../../src/protocol';
import type { View } from '../../src/protocol';
import {
  anyOf,
  isCameraPosition,
  isCount,
  isFlag,
  isShare,
  isSize,
  oneOf,
  optional,
  restore,
  shaped,
} from '../host/restore';
import type { Validator } from '../host/restore';
import type { CameraPosition } from '../viewport/camera';
import type { Anchor } from './anchor';

export interface SavedState {
  readonly view: View;
  readonly camera?: CameraPosition;
  readonly anchor?: Anchor;
  readonly channel?: ViewedChannel;
  /** Absent while the setting decides. */
  readonly grid?: boolean;
  readonly profile: boolean;
  readonly trueAspect: boolean;
  readonly paletteAsList: boolean;
  readonly firstByte: number;
  readonly sideShare: number;
  readonly bytesShare: number;
  readonly stackShare: number;
  readonly collapsed: readonly string[];
}

const DEFAULTS: SavedState = {
  view: AS_WRITTEN,
  profile: true,
  trueAspect: false,
  paletteAsList: false,
  firstByte: 0,
  sideShare: 38,
  bytesShare: 32,
  stackShare: 64,
  collapsed: ['loaders'],
};

const isOverrides = shaped({
  flipRows: optional(isFlag),
  swapRedBlue: optional(isFlag),
  swapBytes: optional(isFlag),
  layout16: oneOf(undefined, '555', '565'),
  alpha: oneOf(undefined, 'ignore', 'fourth-byte'),
  width: optional(isSize),
  height: optional(isSize),
  stride: optional(isSize),
  bitCount: optional(isSize),
  pixelOffset: optional(isCount),
});

const VALIDATORS: Record<keyof SavedState, Validator> = {
  view: shaped({
    picture: isCount,
    overrides: isOverrides,
    reading: optional(shaped({ index: isCount, scanned: isFlag })),
  }),
  camera: isCameraPosition,
  anchor: anyOf(
    shaped({ kind: oneOf('pixel'), x: isCount, y: isCount }),
    shaped({ kind: oneOf('bytes'), start: isCount, cursor: isCount }),
    shaped({ kind: oneOf('field', 'problem'), offset: isCount, length: isCount }),
    shaped({ kind: oneOf('palette'), index: isCount }),
  ),
  channel: oneOf('red', 'green', 'blue', 'alpha', 'grey'),
  grid: isFlag,
  profile: isFlag,
  trueAspect: isFlag,
  paletteAsList: isFlag,
  firstByte: isCount,
  sideShare: isShare,
  bytesShare: isShare,
  stackShare: isShare,
  collapsed: (value) => Array.isArray(value) && value.every((name) => typeof name === 'string'),
};

export const restoreState = (stored: unknown): SavedState => restore(stored, DEFAULTS, VALIDATORS);
