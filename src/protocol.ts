// The one contract between the extension host and the webview.
import * as l10n from '@vscode/l10n';
import { createBirpc } from 'birpc';
import type { BirpcReturn } from 'birpc';
import type { ByteRange, Point, Rect, Size } from './bmp/base';
import type { PixelDetails, TileSpec } from './bmp/decode';
import type { Finding, Severity } from './bmp/diagnose';
import type { Field, Overrides, RegionKind } from './bmp/format';
import type {
  ByteExplanation,
  BytePattern,
  ColourPattern,
  Comparison,
  DerivedValue,
  SearchCourse,
  ViewedChannel,
} from './bmp/inspect';
import type { LoaderVerdict } from './bmp/loaders';
import type { DisplayChoices, DisplayOffer, DisplaySummary } from './bmp/write';
import type { ChosenLayout, OriginOutline, RawRequests } from './rawProtocol';

export interface Settings {
  readonly background: 'checkerboard' | 'editor' | 'black' | 'white';
  readonly pixelGrid: boolean;
  /** 0 fits the pane. */
  readonly bytesPerRow: number;
  readonly wheel: 'pan' | 'zoom';
}

/** What the page starts with, in its body's `data-start`. */
export interface PageStart {
  readonly page: 'inspector' | 'compare' | 'export';
  readonly settings: Settings;
  /** What the last page gave to `keepArrangement`. Only a page knows its shape. */
  readonly arrangement?: unknown;
}

/** Which way of reading the file the user is looking at. */
export interface View {
  /** A repaired reading, from the diagnosis with or without the pixel scan. Absent: as written. */
  readonly reading?: { readonly index: number; readonly scanned: boolean };
  readonly overrides: Overrides;
  readonly picture: number;
  /** For raw pixels. Absent: the layout that was kept, or else the likeliest. */
  readonly raw?: ChosenLayout;
}

export const AS_WRITTEN: View = { overrides: {}, picture: 0 };

/** A view of one version of the file. Requests about a version that is gone are dropped. */
export interface Subject extends View {
  readonly revision: number;
}

/** A read failed because the file was being written. A page need not say so: the new revision follows. */
export class Rewritten extends Error {
  override readonly name = 'Rewritten';
  override readonly message = l10n.t('The file was rewritten while it was being read. Try again.');
}

/** A zoom, and the point of the picture that is at the centre of the pane. */
export interface CameraPosition extends Point {
  readonly zoom: number;
}

/** The page keeps square tiles of this side, and asks for a strip of them at a time. */
export const TILE = 256;
export const TILES_IN_A_STRIP = 4;

export interface PictureOutline extends Size {
  readonly isIndexed: boolean;
  /** The stored channels of a true-colour pixel. */
  readonly channelCount: number;
  readonly hasProfile: boolean;
  /** A pixel's width over its height, where it is not square. */
  readonly aspect?: number;
  readonly hotspot?: Point;
}

export interface PaletteOutline {
  readonly offset: number;
  readonly entrySize: number;
  readonly count: number;
  /** The first entries; a huge palette is not listed whole. */
  readonly entries: readonly { readonly colour: number; readonly bytes: string; readonly sameAs?: number }[];
  readonly note?: string;
}

export interface RegionOutline extends ByteRange {
  readonly kind: RegionKind;
  readonly title: string;
}

export interface StructureOutline {
  readonly title: string;
  readonly kind: RegionKind;
  readonly fields: readonly Field[];
}

export type LayoutNumbers = Required<
  Pick<Overrides, 'width' | 'height' | 'stride' | 'bitCount' | 'pixelOffset'>
>;

/** All that the headers say. */
export interface Outline {
  /** The view that was asked for, less what the file no longer has. */
  readonly subject: Subject;
  readonly length: number;
  readonly format: string;
  readonly structures: readonly StructureOutline[];
  readonly derived: readonly DerivedValue[];
  readonly regions: readonly RegionOutline[];
  readonly pictureLabels: readonly string[];
  readonly palette?: PaletteOutline;
  readonly profile?: { readonly label: string; readonly text: string };
  /** The numbers that "View as" can change. */
  readonly layout?: LayoutNumbers;
  /** The bytes of an uncompressed row that hold pixels; the rest of its stride is padding. */
  readonly rowBytes?: number;
  /** The picture is that of a PNG or JPEG. */
  readonly isForeign?: boolean;
  readonly origin?: OriginOutline;
  /** Either there is a picture, or a failure that says why not. */
  readonly picture?: PictureOutline;
  readonly failure?: string;
}

export type Sheet =
  | { readonly kind: 'colours'; readonly profile: boolean }
  | { readonly kind: 'channel'; readonly channel: ViewedChannel }
  /** Marks the pixels that use a palette entry. */
  | { readonly kind: 'index'; readonly index: number }
  /** Stored values, as Picture.values gives them. */
  | { readonly kind: 'values' };

/** A field of the file as written that a finding is about. */
export interface FlaggedField {
  readonly offset: number;
  readonly severity: Severity;
  readonly message: string;
  /** Its value in the likeliest reading, where that is another. */
  readonly shouldBe?: number;
}

export interface Report {
  readonly scanned: boolean;
  readonly findings: readonly Finding[];
  readonly flaggedFields: readonly FlaggedField[];
  readonly readings: readonly {
    readonly label: string;
    readonly altersPicture: boolean;
    readonly changes: readonly string[];
    readonly losses: readonly string[];
  }[];
  readonly unrepairable?: string;
}

/** What the host shows outside the webview, and needs for its commands. */
export interface EditorStatus {
  readonly view: View;
  readonly profile: boolean;
  readonly size?: string;
  readonly format: string;
  readonly zoom?: string;
  readonly canRepair: boolean;
}

type About<More = unknown> = { readonly subject: Subject } & More;

/** Commands that a button of the page starts, on the page's own file. */
export type ToolbarCommand = 'convert' | 'export' | 'compare';

/** What the loaders that the workspace names make of the file as written. */
export interface LoaderReport {
  readonly loaders: readonly Pick<LoaderVerdict, 'id' | 'name'>[];
  readonly findings: readonly Finding[];
}

export interface LoaderRequests {
  loaderReport(request: null): LoaderReport;
  chooseLoaders(request: null): undefined;
  convertForLoaders(request: { id?: string }): undefined;
}

/** Each request's parameter, and its reply. */
export interface InspectorRequests {
  outline(view: View): Outline;
  tile(request: About<{ sheet: Sheet; spec: TileSpec }>): Uint8Array;
  bytes(request: About<{ range: ByteRange }>): Uint8Array;
  explain(request: About<{ offset: number }>): ByteExplanation;
  locate(request: About<{ point: Point }>): PixelDetails;
  pixelsOf(request: About<{ range: ByteRange }>): Rect[];
  findBytes(request: About<{ pattern: BytePattern; course: SearchCourse }>): number | undefined;
  findColour(request: About<{ pattern: ColourPattern; course: SearchCourse }>): Point | undefined;
  /** What only a pass over the data can tell. */
  survey(request: About): { missing: Rect[]; pictureChanged: boolean; profileFailure?: string };
  paletteUse(request: About): number[];
  histogram(request: About<{ channel: ViewedChannel }>): number[];
  diagnose(request: About<{ scanned: boolean }>): Report;
  loaders(request: About): LoaderVerdict[];
  copyText(request: { text: string }): undefined;
  copyBytes(request: About<{ range: ByteRange; as: 'hex' | 'c' }>): undefined;
  saveRepaired(view: View): undefined;
  openManual(request: { code: Finding['code'] }): undefined;
  runCommand(request: { name: ToolbarCommand }): undefined;
  /** The next file opens with its panes arranged like this. */
  keepArrangement(arrangement: object): undefined;
  tookFocus(request: null): undefined;
  movedCamera(request: { position?: CameraPosition }): undefined;
  showStatus(status: EditorStatus): undefined;
}

export type CompareSide = 'a' | 'b';

export interface CompareOutline {
  readonly revision: number;
  readonly sides: Record<
    CompareSide,
    { readonly name: string; readonly uri: string; readonly outline: Outline }
  >;
}

export interface CompareRequests {
  sides(request: null): CompareOutline;
  comparison(request: null): Comparison;
  compareTile(request: { side: CompareSide; spec: TileSpec }): Uint8Array;
  differenceTile(request: { tolerance: number; spec: TileSpec }): Uint8Array;
  /** The number of pixels that differ by more than this. */
  countBeyond(tolerance: number): number;
  locateBoth(point: Point): Partial<Record<CompareSide, PixelDetails>>;
}

/** What the export page's form holds. `file` is the place of the previewed one among the files. */
export interface ExportForm {
  readonly file: number;
  readonly choices: DisplayChoices;
}

/** Either the export can be made, or a failure says why not. `serial` names its picture, if it has one. */
export interface ExportOutcome {
  readonly original?: Size;
  readonly summary?: DisplaySummary;
  readonly serial?: number;
  readonly failure?: string;
}

export interface ExportRequests {
  exportStart(request: null): { names: string[]; offers: DisplayOffer[]; form: ExportForm };
  exportPreview(form: ExportForm): ExportOutcome;
  exportTile(request: { serial: number; spec: TileSpec }): Uint8Array;
  exportPixel(request: { serial: number; point: Point }): PixelDetails;
  saveExport(choices: DisplayChoices): undefined;
}

export type Requests = InspectorRequests & LoaderRequests & RawRequests & CompareRequests & ExportRequests;
export type RequestName = keyof Requests;
export type ParameterOf<Name extends RequestName> = Parameters<Requests[Name]>[0];
export type ReplyTo<Name extends RequestName> = ReturnType<Requests[Name]>;

export interface Answer {
  readonly name: RequestName;
  readonly parameter: unknown;
  readonly reply: unknown;
}

/** Commands that the host passes on to the webview. Each is `bmpInspector.` and its name. */
export const VIEW_COMMANDS = [
  'zoomIn',
  'zoomOut',
  'zoomToFit',
  'actualSize',
  'toggleGrid',
  'viewAs',
  'looksWrong',
  'toggleMeant',
  'showLoaders',
  'goToOffset',
  'find',
  'copyColour',
  'copyValue',
  'copyOffset',
  'copyBytes',
  'copyBytesAsC',
] as const;

export type ViewCommand = (typeof VIEW_COMMANDS)[number];

export interface HostFunctions {
  /** A ticket names the request in `cancel` and `progress`. */
  request(name: RequestName, parameter: unknown, ticket: number): Promise<unknown>;
  /** The page has loaded, perhaps not for the first time. */
  ready(): void;
  cancel(ticket: number): void;
}

export interface PageFunctions {
  /** Answers to the page's likely first requests, which travel while it is still loading. */
  answersAhead(answers: Answer[]): void;
  fileChanged(): void;
  settingsChanged(settings: Settings): void;
  loaderSettingChanged(): void;
  progress(ticket: number, fraction: number): void;
  run(command: ViewCommand): void;
  /** The other side of a diff has zoomed or panned. */
  followCamera(request: { position?: CameraPosition }): void;
  /** Work that the page did not ask for has failed. */
  failed(message: string): void;
  /** Only a page can put a picture on the clipboard. */
  copyPng(png: Uint8Array): Promise<void>;
}

export interface Wire {
  post(message: unknown): unknown;
  on(listener: (message: unknown) => void): unknown;
}

interface Envelope {
  readonly e?: Pick<Error, 'name' | 'message'>;
}

export function connect<Remote extends object, Local extends object>(
  local: Local,
  wire: Wire,
): BirpcReturn<Remote, Local> {
  return createBirpc<Remote, Local>(local, {
    ...wire,
    timeout: -1,
    // Messages travel as JSON, where an Error would lose its name and message.
    serialize: (envelope: Envelope) =>
      envelope.e ? { ...envelope, e: { name: envelope.e.name, message: envelope.e.message } } : envelope,
    deserialize: (envelope: Envelope) =>
      envelope.e ? { ...envelope, e: Object.assign(new Error(), envelope.e) } : envelope,
  });
}
