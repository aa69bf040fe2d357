import { mkdir } from 'node:fs/promises';
import { parse } from 'node:path';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { byteCount, bytesSource, counted, dimensions, grouped, Refusal, Task } from '../../bmp/base';
import type { Raster } from '../../bmp/base';
import { diagnose } from '../../bmp/diagnose';
import { Bitmap } from '../../bmp/inspect';
import { BMP_FORMATS, DISPLAY_FORMATS, loadRaster } from '../../bmp/write';
import { systemWords } from '../../node/systemErrors';
import { outputName, requireFreeOutput, writeOutput } from '../destination';
import type { Destination } from '../destination';
import { eachFile } from '../eachFile';
import { DISPLAY_ALIASES, encoderFor, OUTPUT_EXTENSIONS } from '../encoders';
import type { Encoder, EncoderOptions } from '../encoders';
import { refusalAbout } from '../failures';
import { examples, FORCE_OPTION, listing, loaderListing } from '../help';
import { inputName, STANDARD_STREAM, withInput } from '../input';
import { planConversions } from '../manyOutputs';
import { print, PROGRAM, warn } from '../output';
import { extensionFor, extensionNamed } from '../outputKind';
import { warnOfUnusedProfile } from '../profile';
import { asMeant, findFiles, findOneFile, PICTURE_EXTENSIONS } from '../search';

interface ConvertOptions extends EncoderOptions {
  readonly force?: boolean;
  readonly outDir?: string;
  readonly to?: string;
}

const MANY_ADVICE = 'To convert many files, add --out-dir DIR and --to EXTENSION.';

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
  if (advice) warn(`${inputName(input)}: The picture is converted as written. ${advice}`);
  await warnOfUnusedProfile(input, bitmap);
  return raster;
}

/** A C array is named after its file, or on standard output after the input. */
function arrayName({ input, output }: Destination): string {
  const path = [output, input].find((each) => each !== STANDARD_STREAM);
  return path === undefined ? 'picture' : parse(path).name;
}

async function convertFile(destination: Destination, encode: Encoder): Promise<void> {
  const { input, output } = destination;
  await requireFreeOutput(destination);
  await withInput(input, async (source) => {
    const bitmap = await Bitmap.open(source);
    const raster = await pictureAsWritten(input, bitmap);
    const { bytes, format, notes } = await encode(
      raster,
      arrayName(destination),
      bitmap.file.pictures.at(0)?.dib,
    );
    await writeOutput(destination, bytesSource(bytes), (length) => [
      `Wrote ${outputName(output)}: ${dimensions(raster)}, ${format}, ${byteCount(length)}.`,
    ]);
    for (const note of notes) warn(`${outputName(output)}: ${note}`);
  });
}

async function convertOne(given: readonly string[], options: ConvertOptions): Promise<void> {
  if (given.length < 2) throw new Refusal(`Name the output after the input. ${MANY_ADVICE}`);
  if (given.length > 2) throw new Refusal(`Name one input and one output. ${MANY_ADVICE}`);
  const [input, output] = [await findOneFile(given[0], MANY_ADVICE), given[1]];
  const extension = extensionFor(output, options.to, OUTPUT_EXTENSIONS);
  if (!extension) {
    throw refusalAbout(output, `The output's name must end in one of ${OUTPUT_EXTENSIONS.join(', ')}.`);
  }
  const destination = { input, output, force: options.force, isText: extension === '.h' };
  await convertFile(destination, encoderFor(extension, options));
}

async function convertMany(given: readonly string[], folder: string, options: ConvertOptions): Promise<void> {
  if (options.to === undefined) throw new Refusal('--out-dir needs --to, as in --to png.');
  const extension = extensionNamed(options.to, OUTPUT_EXTENSIONS);
  const encode = encoderFor(extension, options);
  const conversions = await planConversions(await findFiles(given, PICTURE_EXTENSIONS), folder, extension);
  if (conversions.some(({ failure }) => failure === undefined)) {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      throw refusalAbout(folder, `The folder cannot be made: ${systemWords(error) ?? String(error)}.`);
    });
  }
  const done = await eachFile(conversions, ({ path: input, output }) =>
    convertFile({ input, output, force: options.force }, encode),
  );
  print(['', `Converted ${grouped(done)} of ${counted(conversions.length, 'file')}.`]);
}

const convert = (given: string[], options: ConvertOptions): Promise<void> =>
  options.outDir === undefined
    ? convertOne(given, options)
    : convertMany(given, asMeant(options.outDir), options);

const described = (formats: Readonly<Record<string, { description: string }>>): [string, string][] =>
  Object.entries(formats).map(([name, { description }]) => [name, description]);

export function addConvert(program: Command): void {
  const aliases = [...DISPLAY_ALIASES].map(([alias, name]) => [alias, `The same as ${name}`] as const);
  program
    .command('convert')
    .description('write a picture as a BMP, a PNG, a C array or raw bytes')
    .usage(
      `[options] <in> <out>\n       ${PROGRAM} convert [options] <in...> --out-dir <dir> --to <extension>`,
    )
    .argument(
      '<files...>',
      `a BMP, PNG or JPEG, and a name that ends in one of ${OUTPUT_EXTENSIONS.join(', ')}; - is standard input or output`,
    )
    .option('--out-dir <dir>', 'convert each file, pattern or folder that is named into this folder')
    .option('--to <extension>', 'what to write to --out-dir or to standard output')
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
        'convert icons/*.png --out-dir card --to bmp --format rgb565',
      ),
    )
    .action(convert);
}
