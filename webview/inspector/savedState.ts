// What survives hiding the tab and reloading the window, and the arrangement that passes to the next file.
import type { ViewedChannel } from '../../src/bmp/inspect';
import { AS_WRITTEN } from '../../src/protocol';
import type { CameraPosition, View } from '../../src/protocol';
import {
  anyOf,
  isCameraPosition,
  isCount,
  isFlag,
  isRecord,
  isShare,
  isSize,
  isText,
  oneOf,
  optional,
  restore,
  shaped,
} from '../host/restore';
import type { Validator } from '../host/restore';
import type { Anchor } from './anchor';

export const TAB_NAMES = ['fields', 'bytes', 'palette', 'problems', 'loaders'] as const;
export type TabName = (typeof TAB_NAMES)[number];

/** How the person has laid out the panes. Shares are in percent. */
export interface Arrangement {
  readonly version: 1;
  readonly tab: TabName;
  readonly sideShare: number;
  readonly bytesShare: number;
  readonly stackShare: number;
  readonly collapsed: readonly string[];
  readonly paletteAsList: boolean;
}

export interface SavedState {
  readonly version: 2;
  readonly view: View;
  readonly camera?: CameraPosition;
  readonly anchor?: Anchor;
  readonly channel?: ViewedChannel;
  /** Absent while the setting decides. */
  readonly grid?: boolean;
  readonly profile: boolean;
  readonly trueAspect: boolean;
  readonly firstByte: number;
  readonly arrangement: Arrangement;
}

const DEFAULT_ARRANGEMENT: Arrangement = {
  version: 1,
  tab: 'fields',
  sideShare: 44,
  bytesShare: 37,
  stackShare: 66,
  collapsed: [],
  paletteAsList: false,
};

const isNameList = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);

const ARRANGEMENT_VALIDATORS: Record<keyof Arrangement, Validator> = {
  version: oneOf(1),
  tab: oneOf(...TAB_NAMES),
  sideShare: isShare,
  bytesShare: isShare,
  stackShare: isShare,
  collapsed: isNameList,
  paletteAsList: isFlag,
};

type FileState = Omit<SavedState, 'arrangement'>;

const DEFAULTS: FileState = { version: 2, view: AS_WRITTEN, profile: true, trueAspect: false, firstByte: 0 };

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
  byteOrder: optional(isText),
  lowBitsFirst: optional(isFlag),
  invert: optional(isFlag),
  mirror: optional(isFlag),
  transpose: optional(isFlag),
});

const isLayout = shaped({
  format: isText,
  width: isSize,
  height: optional(isSize),
  stride: optional(isSize),
  offset: isCount,
  flip: optional(isFlag),
  transpose: optional(isFlag),
  frame: optional(isCount),
});

const VALIDATORS: Record<keyof FileState, Validator> = {
  version: oneOf(2),
  view: shaped({
    picture: isCount,
    overrides: isOverrides,
    raw: optional(isLayout),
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
  firstByte: isCount,
};

/**
 * Format 1 has no version, holds the arrangement among its other keys, and has no tabs: every pane was open
 * or collapsed, and only the loaders began collapsed.
 */
function arrangementOfFormat1(stored: Record<string, unknown>): unknown {
  const { collapsed } = stored;
  if (!isNameList(collapsed)) return stored;
  const tab = ['loaders', 'fields', 'palette', 'problems'].find((name) => !collapsed.includes(name));
  return { ...stored, tab, collapsed: collapsed.filter((name) => name !== 'loaders' && name !== 'fields') };
}

/** A page with no state of its own takes the arrangement that was last chosen in any. */
export function restoreState(stored: unknown, lastArrangement?: unknown): SavedState {
  const inherited = restore(lastArrangement, DEFAULT_ARRANGEMENT, ARRANGEMENT_VALIDATORS);
  const own = isRecord(stored) && ('version' in stored ? stored.arrangement : arrangementOfFormat1(stored));
  return {
    ...restore(stored, DEFAULTS, VALIDATORS),
    arrangement: restore(own, inherited, ARRANGEMENT_VALIDATORS),
  };
}
