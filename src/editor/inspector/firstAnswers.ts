// What a new page asks for before it can draw. A wrong guess costs nothing but the bytes.
import type { Size, Task } from '../../bmp/base';
import type { TileSpec } from '../../bmp/decode';
import { AS_WRITTEN, TILE, TILES_IN_A_STRIP } from '../../protocol';
import type { Answer } from '../../protocol';
import type { Handlers } from '../page/pageLink';

/** A picture within this size usually fits the pane, and is then shown from its stored pixels. */
const MOST_PIXELS = 2 ** 18;

function stripsOf({ width, height }: Size): TileSpec[] {
  if (width > TILES_IN_A_STRIP * TILE || height > 2 * TILE || width * height > MOST_PIXELS) return [];
  return Array.from({ length: Math.ceil(height / TILE) }, (_, row) => ({
    area: { x: 0, y: row * TILE, width, height: Math.min(TILE, height - row * TILE) },
    stepX: 1,
    stepY: 1,
    quality: 'averaged',
  }));
}

export async function firstAnswers(handlers: Handlers<'outline' | 'tile'>, task: Task): Promise<Answer[]> {
  const outline = await handlers.outline(AS_WRITTEN, task);
  const answers: Answer[] = [{ name: 'outline', parameter: AS_WRITTEN, reply: outline }];
  for (const spec of outline.picture ? stripsOf(outline.picture) : []) {
    const parameter = { subject: outline.subject, sheet: { kind: 'colours', profile: true }, spec } as const;
    answers.push({ name: 'tile', parameter, reply: await handlers.tile(parameter, task) });
  }
  return answers;
}
