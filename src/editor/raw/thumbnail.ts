import type { PixelGrid, Size, Task } from '../../bmp/base';
import { renderTile } from '../../bmp/decode';
import type { Thumbnail } from '../../rawProtocol';

/** Dither and thin lines need every pixel to be read. Larger pictures are mostly photographs, and do not. */
const MOST_AVERAGED_PIXELS = 2 ** 19;

/** The picture, shrunk to fit a box if it is larger. */
export async function thumbnailOf(colours: PixelGrid, box: Size, task: Task): Promise<Thumbnail> {
  const step = Math.max(1, colours.width / box.width, colours.height / box.height);
  const [width, height] = [colours.width, colours.height].map((side) => Math.max(1, Math.floor(side / step)));
  const pixels = await renderTile(
    colours,
    {
      area: { x: 0, y: 0, width, height },
      stepX: colours.width / width,
      stepY: colours.height / height,
      quality: colours.width * colours.height <= MOST_AVERAGED_PIXELS ? 'averaged' : 'sampled',
    },
    task,
  );
  return { width, height, rgba: new Uint8Array(pixels.buffer) };
}
