import { mkdir } from 'node:fs/promises';
import { parse } from 'node:path';
import * as l10n from '@vscode/l10n';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import { amountOf, byteCount, dimensions, grouped, Refusal, sentences, Task } from '../../bmp/base';
import { PIXEL_FORMATS } from '../../bmp/format';
import { BMP_FORMATS, convertPicture, TARGET_IDS, TARGETS } from '../../bmp/write';
import type { Adjustments } from '../../bmp/write';
import { systemWords } from '../../node/systemErrors';
import { addAdjustments } from '../convert/adjustments';
import { addInputOptions } from '../convert/inputOptions';
import type { InputOptions } from '../convert/inputOptions';
import { planConversions } from '../convert/manyOutputs';
import { loadOriginal } from '../convert/original';
import { OUTPUT_EXTENSIONS, writerMakerFor } from '../convert/writers';
import type { WriterMaker, WriterOptions } from '../convert/writers';
import { outputName, requireFreeOutput, writeOutput } from '../destination';
import type { OutputDestination } from '../destination';
import { eachFile } from '../eachFile';
import { refusalAbout } from '../failures';
import { examples, FORCE_OPTION, listing, loaderListing } from '../help';
import { STANDARD_STREAM, withInput } from '../input';
import { collected } from '../optionValues';
import { print, PROGRAM, warnAbout } from '../output';
import { extensionFor, extensionNamed } from '../outputKind';
import { asMeant, findFiles, findOneFile, PICTURE_EXTENSIONS, RAW_EXTENSIONS } from '../search';

interface ConvertOptions extends WriterOptions, InputOptions, Adjustments {
  readonly force?: boolean;
  readonly outDir?: string;
  readonly to?: string;
}

const MANY_ADVICE = l10n.t('To convert many files, add --out-dir DIR and --to EXTENSION.');

function dpiValue(text: string): number {
  if (!/^\d+(\.\d+)?$/.test(text)) throw new InvalidArgumentError(l10n.t('Write a number, such as 96.'));
  return Number(text);
}

/** A C array is named after its file, or on standard output after the input. */
function arrayName({ input, output }: OutputDestination): string {
  const path = [output, input].find((each) => each !== STANDARD_STREAM);
  return path === undefined ? 'picture' : parse(path).name;
}

async function convertFile(
  destination: OutputDestination,
  options: ConvertOptions,
  makeWriter: WriterMaker,
): Promise<void> {
  const output = outputName(destination.output);
  await requireFreeOutput(destination);
  await withInput(destination.input, async (source) => {
    const task = new Task();
    const { pieces, size, format, notes, drawing } = await convertPicture(
      await loadOriginal(destination.input, source, options, task),
      options,
      makeWriter(arrayName(destination)),
      task,
    );
    await writeOutput(destination, pieces, (length) => [
      l10n.t('Wrote {0}: {1}, {2}, {3}.', output, dimensions(size), format, byteCount(length)),
      ...(drawing === undefined ? [] : [l10n.t('To draw it: {0}', drawing)]),
    ]);
    for (const note of notes) warnAbout(output, note);
  });
}

async function convertOne(given: readonly string[], options: ConvertOptions): Promise<void> {
  if (given.length < 2) throw new Refusal(sentences(l10n.t('Name the output after the input.'), MANY_ADVICE));
  if (given.length > 2) throw new Refusal(sentences(l10n.t('Name one input and one output.'), MANY_ADVICE));
  const [input, output] = [await findOneFile(given[0], MANY_ADVICE), given[1]];
  const extension = extensionFor(output, options.to, OUTPUT_EXTENSIONS);
  if (!extension) {
    throw refusalAbout(
      output,
      l10n.t("The output's name must end in one of {0}.", OUTPUT_EXTENSIONS.join(', ')),
    );
  }
  const destination = { input, output, force: options.force, isText: extension === '.h' };
  await convertFile(destination, options, writerMakerFor(extension, options));
}

async function convertMany(given: readonly string[], folder: string, options: ConvertOptions): Promise<void> {
  if (options.to === undefined) throw new Refusal(l10n.t('--out-dir needs --to, as in --to png.'));
  const extension = extensionNamed(options.to, OUTPUT_EXTENSIONS);
  const makeWriter = writerMakerFor(extension, options);
  const found = await findFiles(given, options.raw ? RAW_EXTENSIONS : PICTURE_EXTENSIONS);
  const conversions = await planConversions(found, folder, extension);
  if (conversions.some(({ failure }) => failure === undefined)) {
    await mkdir(folder, { recursive: true }).catch((error: unknown) => {
      const cause = systemWords(error) ?? String(error);
      throw refusalAbout(folder, l10n.t('The folder cannot be made: {0}.', cause));
    });
  }
  const done = await eachFile(conversions, ({ path: input, output }) =>
    convertFile({ input, output, force: options.force }, options, makeWriter),
  );
  print(['', l10n.t('Converted {0} of {1}.', grouped(done), amountOf.files(conversions.length))]);
}

const convert = (given: string[], options: ConvertOptions): Promise<void> =>
  options.outDir === undefined
    ? convertOne(given, options)
    : convertMany(given, asMeant(options.outDir), options);

const described = (formats: Readonly<Record<string, { description: string }>>): [string, string][] =>
  Object.entries(formats).map(([name, { description }]) => [name, description]);

const moreHelp = (): string =>
  [
    listing('Formats for .bmp', described(BMP_FORMATS)),
    listing('Raw formats, for --raw, .h and .bin', described(PIXEL_FORMATS)),
    listing(
      'Targets, and their formats',
      TARGET_IDS.map((id) => [id, `${TARGETS[id].name}: ${Object.keys(TARGETS[id].formats).join(', ')}`]),
    ),
    loaderListing(),
    examples(
      'convert logo.bmp logo.png',
      'convert photo.jpg photo.bmp --format indexed8 --dither',
      'convert logo.png logo.bmp --loader u-boot',
      'convert icon.png icon.h --target u8g2 --resize 32x --threshold 128',
      'convert frame.bin frame.png --raw rgb565-be --size 320x240',
      'convert icons.h wifi.png --array wifi',
      'convert icons/*.png --out-dir card --to bmp --format rgb565',
    ),
  ].join('\n');

export function addConvert(program: Command): void {
  const command = program
    .command('convert')
    .description('write a picture as a BMP, a PNG, a C array or raw bytes')
    .usage(
      `[options] <in> <out>\n       ${PROGRAM} convert [options] <in...> --out-dir <dir> --to <extension>`,
    )
    .argument(
      '<files...>',
      `a BMP, PNG, JPEG, dump or source file, and a name that ends in one of ${OUTPUT_EXTENSIONS.join(', ')}; - is standard input or output`,
    )
    .option('--out-dir <dir>', 'convert each file, pattern or folder that is named into this folder')
    .option('--to <extension>', 'what to write to --out-dir or to standard output')
    .option(
      '--format <name>',
      "one of those below; by default the nearest to the input's, or rgb565-le for .h and .bin",
    )
    .option('--target <library>', 'write a .h or .bin as this display library takes it')
    .option(
      '--loader <id>',
      'write the nearest BMP format that this loader shows rightly; may be repeated',
      collected,
    )
    .option('--top-down', "store a BMP's top row first")
    .option('--dpi <number>', "the resolution; by default the input's", dpiValue)
    .option('--dither', 'spread the error where colours do not fit')
    .option(...FORCE_OPTION)
    .addHelpText('after', moreHelp)
    .action(convert);
  addAdjustments(command);
  addInputOptions(command);
}
