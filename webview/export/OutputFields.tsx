// The part of the form that says what is written.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { DisplayChoices, DisplayOffer } from '../../src/bmp/write';
import { Select, Switch } from '../ui/controls';
import { Field } from './Field';
import { choose } from './state';

const KINDS = [
  ['c', l10n.t('C array (.h)')],
  ['binary', l10n.t('Bytes (.bin)')],
] as const;

function formatOptions({ formats, choosesFormat }: DisplayOffer): [string | undefined, string][] {
  const named = formats.map(({ name, description }): [string, string] => [name, `${name} · ${description}`]);
  return choosesFormat ? [[undefined, l10n.t('To suit the picture')], ...named] : named;
}

export function OutputFields({
  choices,
  offers,
}: {
  choices: DisplayChoices;
  offers: readonly DisplayOffer[];
}): JSX.Element {
  const offer = offers.find(({ target }) => target === choices.target) ?? offers[0];
  const formats = formatOptions(offer);
  const keptFormat = (next: DisplayOffer): string | undefined =>
    next.formats.find(({ name }) => name === choices.format)?.name;
  return (
    <>
      <Field label={l10n.t('Library')}>
        <Select
          label={l10n.t('Library')}
          options={offers.map((each) => [each, each.library ?? l10n.t('None: plain pixels')] as const)}
          value={offer}
          onChange={(next) => choose({ target: next.target, format: keptFormat(next) })}
        />
      </Field>
      <Field label={l10n.t('Format')}>
        <Select
          label={l10n.t('Format')}
          options={formats}
          value={choices.format ?? formats[0][0]}
          onChange={(format) => choose({ format })}
        />
      </Field>
      <Field label={l10n.t('Save as')}>
        <Switch
          label={l10n.t('Save as')}
          options={KINDS}
          value={choices.as}
          onChange={(as) => choose({ as })}
        />
      </Field>
    </>
  );
}
