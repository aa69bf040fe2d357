// A loader is described as data: two lists of rules.
import type { ByteRange } from '../base';
import type { Dib, ForeignFormat } from '../format';
import type { JudgedFile } from './judgedFile';

export interface LoaderReason extends ByteRange {
  /** The field or the part of the file that is responsible. */
  readonly field: string;
  readonly message: string;
}

/** Gives a reason where the file breaks the rule. */
export type Rule = (
  file: JudgedFile,
  loader: Loader,
) => LoaderReason | undefined | Promise<LoaderReason | undefined>;

export interface LoaderSpec {
  readonly id: string;
  readonly aliases?: readonly string[];
  readonly name: string;
  /** The versions that the rules describe, oldest first. */
  readonly versions: readonly string[];
  /** Whether the rules are tested against the running loader, or read from its source. */
  readonly evidence: 'tested' | 'source';
  /** What the verdict takes for granted about the device or the build. */
  readonly assumes?: string;
  /** Depths that suit only some devices, which are chosen for a new file only where they lose less. */
  readonly deviceBoundDepths?: readonly number[];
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

export const defineLoader = (spec: LoaderSpec): Loader => ({ ...spec, version: spec.versions.join(' and ') });

export type LoaderOutcome = 'loads' | 'refused' | 'shown-wrongly';

/** Plain data. Where a loader's versions disagree, this is the worst of their outcomes. */
export interface LoaderVerdict extends Pick<Loader, 'id' | 'name' | 'version' | 'evidence' | 'assumes'> {
  readonly outcome: LoaderOutcome;
  /** Empty where the file loads. */
  readonly reasons: readonly LoaderReason[];
}
