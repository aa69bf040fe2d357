// Makes mistakes on pictures, and scores what diagnosis says of each.
import { seeded } from '../support/build';
import { decode } from '../support/core';
import { diagnoseBytes, isSamePicture, pictureOfReading } from '../unit/diagnose/support';
import { write } from '../unit/diagnose/writer';
import type { Kind } from './kinds';
import { narrowed } from './pictures';

/** Each picture at its own width and a little narrower, so at odd and even widths, until there are enough. */
export function* filesOf(kind: Pick<Kind, 'prepare' | 'make'>, pictures, most: number) {
  const random = seeded(pictures.length);
  let made = 0;
  for (let round = 0; round < 4; round++) {
    for (const [index, original] of pictures.entries()) {
      const narrower = narrowed(original, (index + round) % 4);
      const picture = kind.prepare?.(narrower, random) ?? narrower;
      const bytes = kind.make(picture, random);
      if (!bytes) continue;
      yield {
        picture,
        bytes,
        title: `${original.name}, ${picture.width} × ${picture.height} × ${picture.bits}`,
      };
      if (++made === most) return;
    }
  }
}

const isSerious = ({ severity }) => severity !== 'note';

export async function outcomeOf({ codes, says, isLossy }: Kind, { picture, bytes }) {
  const { findings, readings } = await diagnoseBytes(bytes);
  const said = findings.map(({ code }) => code).join(' ') || 'nothing';
  const [first] = findings;
  const isNamed =
    first && isSerious(first) && codes.includes(first.code) && (says?.test(first.message) ?? true);
  const isRepaired =
    !isLossy &&
    findings.some(isSerious) &&
    readings.length > 0 &&
    readings[0].source.length < 2 ** 24 &&
    isSamePicture(await pictureOfReading(readings[0]), await decode(write(picture)));
  return { outcome: isRepaired ? 'repaired' : isNamed ? 'named' : 'missed', isNamed, said };
}

/** What was said of a sound file, where that is an error or its repair changes a pixel. */
export async function falseAlarmOf({ bytes }) {
  const { findings, readings } = await diagnoseBytes(bytes);
  const isHarmed =
    readings.length > 0 && !isSamePicture(await pictureOfReading(readings[0]), await decode(bytes));
  const isAccused = findings.some(({ severity }) => severity === 'error');
  return isHarmed || isAccused ? findings.map(({ code }) => code).join(' ') : undefined;
}
