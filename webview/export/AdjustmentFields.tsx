// The part of the form that changes the picture.
import * as l10n from '@vscode/l10n';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { colourText, greyColour, packColour } from '../../src/bmp/base';
import type { Size } from '../../src/bmp/base';
import type { Adjustments, DisplayChoices, Rotation } from '../../src/bmp/write';
import { Select, Switch } from '../ui/controls';
import { Field } from './Field';
import { adjust, choose, outcome } from './state';

const ROTATIONS = ([0, 90, 180, 270] as const).map((degrees) => [degrees, `${degrees}°`] as const);

const SHADINGS = [
  ['nearest', l10n.t('Nearest colour')],
  ['dither', l10n.t('Dither')],
  ['threshold', l10n.t('Black and white')],
] as const;

type Shading = (typeof SHADINGS)[number][0];

const MIDDLE_GREY = 128;
const [BLACK, WHITE] = [0, 255].map(greyColour);
const FIRST_OTHER_COLOUR = greyColour(MIDDLE_GREY);

function sideOf(text: string): number | undefined {
  return /^\s*0*[1-9]\d{0,8}\s*$/.test(text) ? Number(text) : undefined;
}

/** Left empty, it shows the length that keeps the proportions. */
function SideInput({
  side,
  label,
  resize,
}: {
  side: keyof Size;
  label: string;
  resize: Adjustments['resize'];
}): JSX.Element {
  const text = useSignal(String(resize?.[side] ?? ''));
  const { summary, original } = outcome.value ?? {};
  return (
    <input
      class="export-side"
      inputMode="numeric"
      aria-label={label}
      aria-invalid={text.value.trim() !== '' && sideOf(text.value) === undefined}
      title={l10n.t('In pixels. Leave one side empty to keep the proportions.')}
      placeholder={String((summary ?? original)?.[side] ?? '')}
      value={text.value}
      onInput={({ currentTarget: { value } }) => {
        text.value = value;
        adjust({ resize: { ...resize, [side]: sideOf(value) } });
      }}
    />
  );
}

function ShadingFields({ choices: { dither, adjustments } }: { choices: DisplayChoices }): JSX.Element {
  const { threshold } = adjustments;
  const unlessThreshold = dither ? 'dither' : 'nearest';
  const shade = (shading: Shading): void =>
    choose({
      dither: shading === 'dither',
      adjustments: { ...adjustments, threshold: shading === 'threshold' ? MIDDLE_GREY : undefined },
    });
  return (
    <>
      <Field label={l10n.t('Shades')}>
        <Select<Shading>
          label={l10n.t('Shades')}
          options={SHADINGS}
          value={threshold === undefined ? unlessThreshold : 'threshold'}
          onChange={shade}
        />
      </Field>
      {threshold !== undefined && (
        <Field label={l10n.t('Threshold')}>
          <input
            type="range"
            min={0}
            max={255}
            aria-label={l10n.t('Threshold')}
            title={l10n.t('Grey levels from this one become white.')}
            value={threshold}
            onInput={({ currentTarget }) => adjust({ threshold: currentTarget.valueAsNumber })}
          />
          <span class="mono export-level">{threshold}</span>
        </Field>
      )}
    </>
  );
}

function colourOfInput(text: string): number {
  const value = parseInt(text.slice(1), 16);
  return packColour(value >> 16, (value >> 8) & 255, value & 255);
}

function BackgroundField({ background }: Pick<Adjustments, 'background'>): JSX.Element {
  const isOther = background !== undefined && background !== BLACK && background !== WHITE;
  const options = [
    [undefined, l10n.t('None if possible, or white')],
    [BLACK, l10n.t('Black')],
    [WHITE, l10n.t('White')],
    [isOther ? background : FIRST_OTHER_COLOUR, l10n.t('Another colour')],
  ] as const;
  return (
    <Field label={l10n.t('Background')}>
      <Select<number | undefined>
        label={l10n.t('Background')}
        options={options}
        value={background}
        onChange={(chosen) => adjust({ background: chosen })}
      />
      {background !== undefined && (
        <input
          type="color"
          aria-label={l10n.t('The colour behind transparent pixels')}
          value={colourText(background)}
          onInput={({ currentTarget }) => adjust({ background: colourOfInput(currentTarget.value) })}
        />
      )}
    </Field>
  );
}

export function AdjustmentFields({
  choices,
  hasBackground,
}: {
  choices: DisplayChoices;
  hasBackground: boolean;
}): JSX.Element {
  const { resize, rotate = 0, invert, background } = choices.adjustments;
  // The size is that of the result, so it turns with the picture.
  const turnTo = (degrees: Rotation): void =>
    adjust({
      rotate: degrees,
      resize: (degrees - rotate) % 180 === 0 ? resize : { width: resize?.height, height: resize?.width },
    });
  return (
    <>
      <Field label={l10n.t('Rotate')}>
        <Switch label={l10n.t('Rotate clockwise')} options={ROTATIONS} value={rotate} onChange={turnTo} />
      </Field>
      <Field key={rotate} label={l10n.t('Size')}>
        <SideInput side="width" label={l10n.t('Width')} resize={resize} />×
        <SideInput side="height" label={l10n.t('Height')} resize={resize} />
      </Field>
      {hasBackground && <BackgroundField background={background} />}
      <ShadingFields choices={choices} />
      <Field>
        <label class="export-controls">
          <input
            type="checkbox"
            checked={invert === true}
            onChange={({ currentTarget }) => adjust({ invert: currentTarget.checked })}
          />
          {l10n.t('Invert the colours')}
        </label>
      </Field>
    </>
  );
}
