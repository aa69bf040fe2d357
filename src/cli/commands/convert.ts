import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { byteCount, bytesSource, dimensions, Refusal, Task } from '../../bmp/base';
import type { Raster } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import type { Bitmap } from '../../bmp/inspect';
import { BMP_FORMATS, DISPLAY_FORMATS, loadRaster } from '../../bmp/write';
import { DISPLAY_ALIASES, encoderFor } from '../encoders';
import type { EncoderOptions } from '../encoders';
import { openBitmap, requireFreeOutput, whileReading, writeOutput } from '../files';
import { examples, FORCE_OPTION, listing, loaderListing } from '../help';
import { print, PROGRAM, warn } from '../output';

function dpiArgument(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError('Write a number, such as 96.');
  return Number(text);
}

/** What is wrong with a bitmap and where to turn, or undefined where it has no errors. */
async function adviceOn({ source, file }: Bitmap): Promise<string | undefined> {
  if (file.container === 'foreign') return undefined;
  const { findings, readings } = await diagnose(source, new Task());
  const codes = new Set(findings.filter(({ severity }) => severity === 'error').map(({ code }) => code));
  if (codes.size === 0) return undefined;
  const next =
    readings.length > 0
      ? `“${PROGRAM} repair” writes the picture that was meant.`
      : `“${PROGRAM} check” says more.`;
  return `The file has errors (${[...codes].join(', ')}). ${next}`;
}

async function pictureAsWritten(input: string, bitmap: Bitmap): Promise<Raster> {
  const raster = await loadRaster(bitmap.source, new Task()).catch(async (error: unknown) => {
    const advice = error instanceof Refusal && (await adviceOn(bitmap));
    throw advice ? new Refusal(`${error.message} ${advice}`) : error;
  });
  const advice = await adviceOn(bitmap);
  if (advice) warn(`${input}: The picture is converted as written. ${advice}`);
  return raster;
}

async function convert(
  input: string,
  output: string,
  options: EncoderOptions & { force?: boolean },
): Promise<void> {
  const encode = encoderFor(output, options);
  const destination = { input, output, force: options.force };
  await requireFreeOutput(destination);
  const bitmap = await openBitmap(input);
  const raster = await whileReading(input, () => pictureAsWritten(input, bitmap));
  const { bytes, format, notes } = await encode(raster, bitmap.file.pictures.at(0)?.dib);
  await writeOutput(destination, bytesSource(bytes));
  notes.forEach(warn);
  print([`Wrote ${output}: ${dimensions(raster)}, ${format}, ${byteCount(bytes.length)}.`]);
}

const described = (formats: Readonly<Record<string, { description: string }>>): [string, string][] =>
  Object.entries(formats).map(([name, { description }]) => [name, description]);

export function addConvert(program: Command): void {
  const aliases = [...DISPLAY_ALIASES].map(([alias, name]) => [alias, `The same as ${name}`] as const);
  program
    .command('convert')
    .description('write a picture as a BMP, a PNG, a C array or raw bytes')
    .argument('<in>', 'a BMP, PNG or JPEG')
    .argument('<out>', 'a name that ends in .bmp, .png, .h or .bin')
    .option(
      '--format <name>',
      "one of those below; by default the nearest to the input's, or rgb565 for .h and .bin",
    )
    .option('--loader <id>', 'write the nearest BMP format that this loader shows rightly')
    .option('--top-down', "store a BMP's top row first")
    .option('--dpi <number>', "the resolution; by default the input's", dpiArgument)
    .option('--dither', 'spread the error where colours do not fit')
    .option(...FORCE_OPTION)
    .addHelpText('after', listing('Formats for .bmp', described(BMP_FORMATS)))
    .addHelpText('after', listing('Formats for .h and .bin', [...described(DISPLAY_FORMATS), ...aliases]))
    .addHelpText('after', loaderListing)
    .addHelpText(
      'after',
      examples(
        'convert logo.bmp logo.png',
        'convert photo.jpg photo.bmp --format indexed8 --dither',
        'convert logo.png logo.bmp --loader u-boot',
        'convert icon.png icon.h --format mono-pages-lsb',
      ),
    )
    .action(convert);
}
