// Gathers what the headers say into the form that the webview shows.
import * as l10n from '@vscode/l10n';
import { hexBytes, messageOf, Refusal, sentences } from '../../bmp/base';
import { hasUsableProfile } from '../../bmp/decode';
import { hasPlainRows, isIndexed, PLAIN_DEPTHS, rowBytesOf, shownPalette } from '../../bmp/format';
import type { Dib, PictureEntry } from '../../bmp/format';
import { containerName, derivedValues, formatName, paletteNote, pixelAspect } from '../../bmp/inspect';
import type { Bitmap } from '../../bmp/inspect';
import { Rewritten } from '../../protocol';
import type { Outline, PaletteOutline, PictureOutline, Subject, View } from '../../protocol';
import { isPngOrJpeg } from './revision';
import type { Revision } from './revision';

function paletteOutline(dib: Dib): PaletteOutline {
  const { offset, entrySize, count, bytes } = dib.palette;
  const colours = shownPalette(dib);
  const entries = Array.from(colours, (colour, index) => {
    const first = colours.indexOf(colour);
    const stored = hexBytes(bytes.subarray(index * entrySize, (index + 1) * entrySize));
    return { colour, bytes: stored, sameAs: first < index ? first : undefined };
  });
  return { offset, entrySize, count, entries, note: paletteNote(dib) };
}

function pictureOutline({ width, height, dib, hotspot }: PictureEntry): PictureOutline {
  const isOpaque = dib.encoding === 'plain' ? dib.masks?.alpha === 0 : dib.encoding !== 'png';
  return {
    isIndexed: isIndexed(dib),
    channelCount: isOpaque ? 3 : 4,
    hasProfile: hasUsableProfile(dib),
    width,
    height,
    hotspot,
    aspect: pixelAspect(dib),
  };
}

const formatWithin = (file: Bitmap['file'], dib: Dib): string =>
  file.container === 'bmp' ? formatName(dib) : l10n.t('{0}, {1}', containerName(file), formatName(dib));

function outlineOf(bitmap: Bitmap, subject: Subject): Outline {
  const { file } = bitmap;
  const entry = file.pictures.at(subject.picture);
  const failure = bitmap.obstacle(subject.picture)?.message;
  const ofFile = {
    subject,
    failure,
    length: file.length,
    structures: file.structures.map((part) => ({
      title: part.title,
      kind: part.kind,
      fields: part.fields(),
    })),
    regions: file.regions.map(({ kind, title, offset, length }) => ({ kind, title, offset, length })),
    pictureLabels: file.pictures.map(({ label }) => label),
  };
  if (!entry) return { ...ofFile, format: containerName(file), derived: [] };

  const { dib } = entry;
  // From a depth that cannot be, nothing sensible follows.
  const hasDepth = dib.bitCount === 0 || PLAIN_DEPTHS.includes(dib.bitCount);
  const { width, height, stride, bitCount, pixelOffset, profile } = dib;
  return {
    ...ofFile,
    format: hasDepth ? formatWithin(file, dib) : containerName(file),
    derived: hasDepth ? derivedValues(file, dib) : [],
    palette: hasDepth || dib.palette.count > 0 ? paletteOutline(dib) : undefined,
    profile: profile && {
      label: profile.kind === 'linked' ? l10n.t('Linked profile (never opened)') : l10n.t('Embedded profile'),
      text: profile.fault ?? profile.text,
    },
    layout: entry.mask ? undefined : { width, height, stride, bitCount, pixelOffset },
    rowBytes: hasPlainRows(dib) ? rowBytesOf(width, bitCount) : undefined,
    picture: failure === undefined ? pictureOutline(entry) : undefined,
  };
}

/** A PNG or JPEG has no bitmap header to list, and still a picture to show. */
async function withForeignPicture(outline: Outline, revision: Revision): Promise<Outline> {
  try {
    const { entry } = await revision.picture(outline.subject);
    return { ...outline, failure: undefined, isForeign: true, picture: pictureOutline(entry) };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { ...outline, failure: sentences(outline.failure, error.message) };
  }
}

function whyUnreadable(error: unknown): string {
  const { code } = error as { code?: unknown };
  return code === 'ENOENT' || code === 'FileNotFound'
    ? l10n.t('The file does not exist. It will be shown when it is written.')
    : l10n.t('The file cannot be read. {0}', messageOf(error));
}

function unreadable(subject: Subject, failure: string): Outline {
  return {
    subject,
    failure,
    length: 0,
    format: l10n.t('No file'),
    structures: [],
    derived: [],
    regions: [],
    pictureLabels: [],
  };
}

export async function outlineView(revision: Revision, view: View): Promise<Outline> {
  try {
    const { reading: wanted, overrides } = view;
    const readings = wanted ? (await revision.diagnose(wanted.scanned, revision.lifetime)).readings : [];
    const reading = wanted && wanted.index < readings.length ? wanted : undefined;
    const bitmap = await revision.bitmap({ ...view, reading });
    const picture = view.picture < bitmap.file.pictures.length ? view.picture : 0;
    const raw = bitmap.file.dibs.at(0)?.raw;
    const outline = {
      ...outlineOf(bitmap, { revision: revision.number, reading, overrides, picture, raw }),
      origin: revision.origin?.outline(bitmap.file.length, view.raw, raw),
    };
    return isPngOrJpeg(bitmap) ? await withForeignPicture(outline, revision) : outline;
  } catch (error) {
    if (error instanceof Rewritten) throw error;
    await revision.lifetime.pause();
    // An array or a debugger's memory is no file, and its refusals say all.
    const failure = revision.origin && error instanceof Refusal ? error.message : whyUnreadable(error);
    return unreadable({ ...view, revision: revision.number }, failure);
  }
}
