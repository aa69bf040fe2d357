// The picture in a hover, as a PNG in a data URI.
import { alphaOf, blueOf, clamp, greenOf, packColour, redOf } from '../../bmp/base';
import type { PixelGrid, Size, Task } from '../../bmp/base';
import { encodePng } from '../../bmp/write';
import { thumbnailOf } from '../raw/thumbnail';

/** VS Code cuts Markdown off at 100,000 characters. Opaque noise of this size takes 87,000. */
const BOX: Size = { width: 192, height: 112 };
const MOST_ENLARGEMENT = 8;
const CHECKER_SIDE = 8;

function overChecker(colour: number, x: number, y: number): number {
  const ground = (Math.floor(x / CHECKER_SIDE) + Math.floor(y / CHECKER_SIDE)) % 2 === 0 ? 153 : 102;
  const blend = (level: number): number => Math.round(ground + ((level - ground) * alphaOf(colour)) / 255);
  return packColour(blend(redOf(colour)), blend(greenOf(colour)), blend(blueOf(colour)));
}

/** A hover would blur an icon that it enlarged itself. */
export async function hoverPicture(picture: PixelGrid, task: Task): Promise<string> {
  const small = await thumbnailOf(picture, BOX, task);
  const colours = new Uint32Array(small.rgba.buffer);
  const scale = clamp(
    Math.floor(Math.min(BOX.width / small.width, BOX.height / small.height)),
    1,
    MOST_ENLARGEMENT,
  );
  const [width, height] = [small.width * scale, small.height * scale];
  const pixels = Uint32Array.from({ length: width * height }, (_, at) => {
    const [x, y] = [at % width, Math.floor(at / width)];
    return overChecker(colours[Math.floor(y / scale) * small.width + Math.floor(x / scale)], x, y);
  });
  const png = await encodePng({ width, height, pixels });
  return `data:image/png;base64,${btoa(Array.from(png, (byte) => String.fromCharCode(byte)).join(''))}`;
}
