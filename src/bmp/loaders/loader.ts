// A loader is described as data: two lists of rules.
import * as l10n from '@vscode/l10n';
import type { ByteRange } from '../base';
import type { Dib, ForeignFormat } from '../format';
import type { JudgedFile } from './judgedFile';

export interface LoaderReason extends ByteRange {
  /** The field or the part of the file that is responsible. */
  readonly field: string;
  readonly message: string;
  /** The loader gives no error, but reads or writes out of bounds. It counts as a refusal. */
  readonly crashes?: true;
}

/** Gives a reason where the file breaks the rule. */
export type Rule = (
  file: JudgedFile,
  loader: Loader,
) => LoaderReason | undefined | Promise<LoaderReason | undefined>;

export interface LoaderSpec {
  /** A version that reads files in its own way is a loader of its own, such as “sdl@2”. */
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly name: string;
  /** The versions that the rules describe, oldest first. */
  readonly versions: readonly string[];
  /** Whether the rules are tested against what the loader's own code did, or only read from that code. */
  readonly evidence: 'tested' | 'source';
  /** What the verdict takes for granted about the device or the build. */
  readonly assumes?: string;
  /** Depths that suit only some devices, which are chosen for a new file only where they lose less. */
  readonly deviceBoundDepths?: readonly number[];
  /** It draws black and white only, so a new file for it gets those two colours, in that order. */
  readonly isBlackAndWhite?: boolean;
  /** Formats that it tells by their content and reads, whatever the file's name. */
  readonly otherFormats?: readonly ForeignFormat[];
  readonly readsPackedDib?: boolean;
  /** Such a loader shows RGB565 rightly where the writer forgot the masks. */
  readonly takes16BitsAs565?: boolean;
  /** Where it looks for the pixels, if not always at bfOffBits. */
  readonly pixelOffset?: (dib: Dib) => number;
  /** A file that breaks one of these gives an error, or no picture. */
  readonly requirements: readonly Rule[];
  /** A file that breaks one of these gives a wrong picture. Asked only of files that can be decoded. */
  readonly misreadings: readonly Rule[];
}

export interface Loader extends LoaderSpec {
  /** The versions in words. */
  readonly version: string;
}

/** "9.4 and 12.3". */
export const allOf = (items: readonly string[]): string =>
  items.length === 1
    ? items[0]
    : l10n.t('{0} and {1}', items.slice(0, -1).join(', '), items[items.length - 1]);

export const defineLoader = (spec: LoaderSpec): Loader => ({ ...spec, version: allOf(spec.versions) });

export type LoaderOutcome = 'loads' | 'refused' | 'shown-wrongly';

/** Plain data. Where a loader's versions disagree, this is the worst of their outcomes. */
export interface LoaderVerdict extends Pick<Loader, 'id' | 'name' | 'version' | 'evidence' | 'assumes'> {
  readonly outcome: LoaderOutcome;
  /** Empty where the file loads. */
  readonly reasons: readonly LoaderReason[];
}
