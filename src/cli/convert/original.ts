// The picture that a conversion starts from: a file's, an array's, or that of raw pixels.
import { bytesSource } from '../../bmp/base';
import type { ByteSource, Task } from '../../bmp/base';
import { guessArray, guessRaw } from '../../bmp/diagnose';
import { arrayNamed, isSourceText, listSource, readArray, readSourceText } from '../../bmp/format';
import { Bitmap } from '../../bmp/inspect';
import type { Artwork } from '../../bmp/write';
import { fileNameOf, inputName } from '../input';
import { warnAbout } from '../output';
import { loadFilePicture } from './filePicture';
import type { InputOptions } from './inputOptions';
import { loadRawPicture } from './rawPicture';

async function loadArrayPicture(
  input: string,
  text: ByteSource,
  options: InputOptions,
  task: Task,
): Promise<Artwork> {
  const listing = await listSource(await readSourceText(text, task), fileNameOf(input) ?? '', task);
  const array = await readArray(listing, arrayNamed(listing, options.array), task);
  for (const note of array.notes) warnAbout(inputName(input), note);
  const source = bytesSource(array.bytes);
  if (array.holdsFile && !options.raw)
    return loadFilePicture(input, await Bitmap.open(source), options, task);
  return loadRawPicture(
    input,
    {
      source,
      hasBranches: array.branches.length > 0,
      guess: (known) => guessArray(array, task, { known, count: 1 }),
    },
    options,
    task,
  );
}

export async function loadOriginal(
  input: string,
  source: ByteSource,
  options: InputOptions,
  task: Task,
): Promise<Artwork> {
  const name = fileNameOf(input) ?? '';
  if (options.array !== undefined || (await isSourceText(source, name))) {
    return loadArrayPicture(input, source, options, task);
  }
  if (!options.raw) {
    const bitmap = await Bitmap.open(source);
    const isSizedDump = bitmap.file.container === 'unknown' && options.size && !options.reading;
    if (!isSizedDump) return loadFilePicture(input, bitmap, options, task);
  }
  return loadRawPicture(
    input,
    { source, guess: (known) => guessRaw(source, task, { name, known, count: 1 }) },
    options,
    task,
  );
}
