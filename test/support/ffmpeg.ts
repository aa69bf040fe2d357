// ffmpeg, as a reader and writer of raw pixels that owes nothing to ours.
import { spawnSync } from 'node:child_process';

const isInstalled = spawnSync('ffmpeg', ['-version']).status === 0;

/** `describe`, or a visibly skipped suite where ffmpeg is not installed. */
export function describeWithFfmpeg(title, body) {
  describe(title, () => (isInstalled ? body() : it.skip('needs ffmpeg')));
}

/** Our formats that ffmpeg has, with its names for them. */
export const FFMPEG_FORMATS = {
  'rgb565-le': 'rgb565le',
  'rgb565-be': 'rgb565be',
  'bgr565-le': 'bgr565le',
  'bgr565-be': 'bgr565be',
  'rgb555-le': 'rgb555le',
  'rgb555-be': 'rgb555be',
  'rgb444-le': 'rgb444le',
  rgb332: 'rgb8',
  rgb888: 'rgb24',
  bgr888: 'bgr24',
  rgba8888: 'rgba',
  bgra8888: 'bgra',
  argb8888: 'argb',
  abgr8888: 'abgr',
  rgbx8888: 'rgb0',
  bgrx8888: 'bgr0',
  xrgb8888: '0rgb',
  xbgr8888: '0bgr',
  'grey16-le': 'gray16le',
  'grey16-be': 'gray16be',
  grey8: 'gray',
  'mono-rows-msb': 'monob',
  yuyv: 'yuyv422',
  uyvy: 'uyvy422',
  nv12: 'nv12',
  nv21: 'nv21',
  i420: 'yuv420p',
};

export function convertWithFfmpeg(bytes, { width, height }, from, to) {
  const input = ['-f', 'rawvideo', '-pix_fmt', from, '-s', `${width}x${height}`, '-i', '-'];
  const output = ['-sws_flags', 'neighbor+accurate_rnd+full_chroma_int', '-sws_dither', 'none'];
  const result = spawnSync(
    'ffmpeg',
    ['-v', 'error', ...input, ...output, '-f', 'rawvideo', '-pix_fmt', to, '-'],
    { input: bytes, maxBuffer: 2 ** 30 },
  );
  if (result.status !== 0) throw new Error(result.stderr.toString());
  return new Uint8Array(result.stdout);
}
