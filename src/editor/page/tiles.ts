// Pixels for the webview, as the plain and exact byte arrays that postMessage moves without a copy in JSON.
import { greyColour, packColour, recolourGrid } from '../../bmp/base';
import type { PixelGrid, Task } from '../../bmp/base';
import { renderTile } from '../../bmp/decode';
import type { Picture, TileSpec } from '../../bmp/decode';
import { CHANNEL_LEVELS } from '../../bmp/inspect';
import type { Sheet } from '../../protocol';

const LIT = packColour(255, 196, 0);
const FAINTEST_MARK = 160;

export async function gridTile(grid: PixelGrid, spec: TileSpec, task: Task): Promise<Uint8Array> {
  return new Uint8Array((await renderTile(grid, spec, task)).buffer);
}

/** A tile of marks on a clear ground, in which a lone mark stays visible however far it is shrunk. */
export async function markTile(marks: PixelGrid, spec: TileSpec, task: Task): Promise<Uint8Array> {
  const bytes = await gridTile(marks, spec, task);
  for (let at = 3; at < bytes.length; at += 4)
    if (bytes[at] > 0) bytes[at] = Math.max(FAINTEST_MARK, bytes[at]);
  return bytes;
}

export async function sheetTile(
  picture: Picture,
  sheet: Sheet,
  spec: TileSpec,
  task: Task,
): Promise<Uint8Array> {
  switch (sheet.kind) {
    case 'colours':
      return gridTile(sheet.profile ? await picture.profiledColours() : picture.colours(), spec, task);
    case 'values':
      return gridTile(picture.values(), spec, task);
    case 'channel': {
      const levelOf = CHANNEL_LEVELS[sheet.channel];
      return gridTile(
        recolourGrid(picture.colours(), (colour) => greyColour(levelOf(colour))),
        spec,
        task,
      );
    }
    case 'index': {
      const wanted = packColour(sheet.index, 0, 0);
      return markTile(
        recolourGrid(picture.values(), (value) => (value === wanted ? LIT : 0)),
        spec,
        task,
      );
    }
  }
}
