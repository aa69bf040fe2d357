// The part of the contract between host and webview that concerns raw pixels and the gallery.
import type { ByteRange, Size } from './bmp/base';
import type { WritersMistake } from './bmp/diagnose';
import type { Overrides, PixelFormat, PixelFormatName, RawFit, RawLayout } from './bmp/format';

/** A layout as the person gives it. With no height, it has as many rows as the data holds. */
export type ChosenLayout = Omit<RawLayout, 'height'> & { readonly height?: number };

export interface FormatChoice extends Pick<PixelFormat, 'label' | 'kind'> {
  readonly name: PixelFormatName;
}

export interface LayoutOutline {
  readonly chosen: ChosenLayout;
  /** Nothing has been chosen for these bytes yet, so the likeliest guess is shown. */
  readonly isNew: boolean;
  readonly fit: RawFit;
  readonly formats: readonly FormatChoice[];
}

/** What is known of bytes that did not come from a bitmap's file. */
export interface OriginOutline {
  /** Sentences on what could not be read. */
  readonly notes: readonly string[];
  /** The bytes are spelled out in source code. */
  readonly hasText: boolean;
  /** Absent where the bytes are a whole file, with its own header. */
  readonly layout?: LayoutOutline;
}

/** The parts of a view that a guess sets. */
export interface GuessedView {
  readonly reading?: { readonly index: number; readonly scanned: boolean };
  readonly overrides: Overrides;
  readonly raw?: ChosenLayout;
}

export interface Thumbnail extends Size {
  readonly rgba: Uint8Array;
}

export interface GalleryCard {
  readonly label: string;
  readonly view: GuessedView;
  readonly thumbnail: Thumbnail;
}

export const CARDS_ON_A_PAGE = 8;

/** Each request's parameter, and its reply. */
export interface RawRequests {
  /** The thumbnails fit within `box`. A page that is not full is the last. */
  galleryPage(request: { page: number; box: Size }): GalleryCard[];
  /** What the writer did wrong, where the view is one that the gallery has offered. */
  mistake(view: GuessedView): WritersMistake | undefined;
  /** The next opening starts with this layout. With none, it follows the likeliest guess. */
  keepLayout(request: { layout?: ChosenLayout }): undefined;
  openAsRaw(request: null): undefined;
  showInText(request: { range?: ByteRange; takesFocus: boolean }): undefined;
}
