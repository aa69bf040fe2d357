// Which kind of file a command writes: --to says, or else the output's name does.
import { extname } from 'node:path';
import * as l10n from '@vscode/l10n';
import { refusalAbout } from './failures';
import { STANDARD_STREAM } from './input';
import { chooseName, matchName } from './names';

/** Takes png, .png and PNG. */
export function extensionNamed<Extension extends string>(to: string, known: readonly Extension[]): Extension {
  const refusal = l10n.t('--to takes one of {0}, and not “{1}”.', known.join(', '), to);
  return chooseName(to.replace(/^\.?/, '.'), known, refusal);
}

/** Standard output takes a BMP unless --to says otherwise. Undefined for a name with an unknown extension. */
export function extensionFor<Extension extends string>(
  output: string,
  to: string | undefined,
  known: readonly Extension[],
): Extension | undefined {
  const own = matchName(extname(output), known);
  if (to === undefined) return output === STANDARD_STREAM ? matchName('.bmp', known) : own;
  const asked = extensionNamed(to, known);
  if (own !== undefined && own !== asked) {
    throw refusalAbout(
      output,
      l10n.t('The name ends in {0}, and --to asks for {1}. Change one of them.', own, asked),
    );
  }
  return asked;
}
