// Files that are not bitmaps, told by their first bytes.

const STARTS = {
  PNG: /^\x89PNG/,
  JPEG: /^\xff\xd8\xff/,
  GIF: /^GIF8[79]a/,
  WebP: /^RIFF.{4}WEBP/s,
  TIFF: /^(II\*\0|MM\0\*)/,
  'HEIF or AVIF': /^.{4}ftyp(avi|hei|mif)/s,
  QOI: /^qoif/,
  Photoshop: /^8BPS/,
  Netpbm: /^P[1-7]\s/,
  'Windows icon': /^\0\0\cA\0[^\0]\0.{3}\0/s,
  'Windows cursor': /^\0\0\cB\0[^\0]\0.{3}\0/s,
  PDF: /^%PDF/,
  ZIP: /^PK\cC\cD/,
  gzip: /^.\x8b\cH/s,
  'HTML or XML': /^(\xef\xbb\xbf)?\s*<(!doctype|html|\?xml|svg)/i,
  'Base64 text of a bitmap': /^(data:image\/[\w-]+;base64,)?Qk[0-3][\w+/]{20}/,
} as const;

export type ForeignFormat = keyof typeof STARTS;

const startOf = (bytes: Uint8Array): string => String.fromCharCode(...bytes.subarray(0, 64));

export function identifyForeign(bytes: Uint8Array): ForeignFormat | undefined {
  const start = startOf(bytes);
  return (Object.keys(STARTS) as ForeignFormat[]).find((format) => STARTS[format].test(start));
}

export const isLfsPointer = (bytes: Uint8Array): boolean =>
  /^version \S+git-lfs\S+\/spec\//.test(startOf(bytes));
