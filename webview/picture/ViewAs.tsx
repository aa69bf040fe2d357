// Overrides, for mistakes that leave no trace in the header.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import type { Overrides } from '../../src/bmp/format';
import type { LayoutNumbers } from '../../src/protocol';
import { changeView, outline, showsViewAs, view } from '../inspector/state';
import { Select } from '../ui/controls';
import { listed } from '../ui/listed';

type Flag = 'flipRows' | 'swapRedBlue' | 'swapBytes';

const LARGEST = 2 ** 32 - 1;
const DEPTHS = [1, 2, 4, 8, 16, 24, 32, 64].map((bits) => [bits, l10n.t('{0}-bit', bits)] as const);

function override<Key extends keyof Overrides>(key: Key, value: Overrides[Key]): void {
  const entries = Object.entries({ ...view.value.overrides, [key]: value });
  changeView({
    overrides: Object.fromEntries(entries.filter(([, kept]) => (kept as unknown) !== undefined)),
  });
}

export function overridesText(overrides: Overrides): string {
  const { flipRows, swapRedBlue, swapBytes, layout16, alpha, width, height, stride, bitCount, pixelOffset } =
    overrides;
  return listed([
    flipRows && l10n.t('rows flipped'),
    swapRedBlue && l10n.t('red and blue swapped'),
    swapBytes && l10n.t('bytes swapped'),
    overrides.byteOrder && l10n.t('bytes in the order {0}', overrides.byteOrder),
    overrides.lowBitsFirst && l10n.t('low bits first'),
    overrides.invert && l10n.t('bits inverted'),
    overrides.mirror && l10n.t('mirrored'),
    overrides.transpose && l10n.t('rows as columns'),
    layout16 && `RGB${layout16}`,
    alpha && (alpha === 'ignore' ? l10n.t('alpha ignored') : l10n.t('fourth byte as alpha')),
    width !== undefined && l10n.t('width {0}', width),
    height !== undefined && l10n.t('height {0}', height),
    stride !== undefined && l10n.t('stride {0}', stride),
    bitCount !== undefined && l10n.t('depth {0}', bitCount),
    pixelOffset !== undefined && l10n.t('offset {0}', pixelOffset),
  ]);
}

function Checkbox({ flag, label }: { flag: Flag; label: string }): JSX.Element {
  const isOn = view.value.overrides[flag] === true;
  return (
    <label>
      <input type="checkbox" checked={isOn} onChange={() => override(flag, isOn ? undefined : true)} />
      {label}
    </label>
  );
}

function Amount({
  name,
  label,
  title,
  layout,
}: {
  name: keyof LayoutNumbers;
  label: string;
  title?: string;
  layout: LayoutNumbers;
}): JSX.Element {
  const least = name === 'pixelOffset' ? 0 : 1;
  const given = view.value.overrides[name];
  return (
    <label class={given === undefined ? undefined : 'changed'} title={title}>
      {label}
      <input
        type="number"
        min={least}
        max={LARGEST}
        value={given ?? layout[name]}
        onInput={({ currentTarget }) => {
          if (currentTarget.value !== '' && currentTarget.checkValidity())
            override(name, currentTarget.valueAsNumber);
        }}
      />
    </label>
  );
}

export function ViewAs(): JSX.Element | null {
  const layout = outline.value?.layout;
  if (!showsViewAs.value || !layout || outline.value?.subject.raw) return null;
  const { layout16, alpha, bitCount } = view.value.overrides;
  return (
    <div class="toolbar view-as" role="group" aria-label={l10n.t('View as')}>
      <Checkbox flag="flipRows" label={l10n.t('Flip rows')} />
      <Checkbox flag="swapRedBlue" label={l10n.t('Swap red and blue')} />
      {layout.bitCount === 16 && <Checkbox flag="swapBytes" label={l10n.t('Swap bytes')} />}
      <Select
        label={l10n.t('Depth')}
        options={[[undefined, l10n.t('Depth as stored')], ...DEPTHS]}
        value={bitCount}
        onChange={(chosen) => override('bitCount', chosen)}
      />
      {layout.bitCount === 16 && (
        <Select<Overrides['layout16']>
          label={l10n.t('16-bit layout')}
          options={[
            [undefined, l10n.t('Masks as stored')],
            ['555', 'RGB555'],
            ['565', 'RGB565'],
          ]}
          value={layout16}
          onChange={(chosen) => override('layout16', chosen)}
        />
      )}
      {(layout.bitCount === 16 || layout.bitCount === 32) && (
        <Select<Overrides['alpha']>
          label={l10n.t('Alpha')}
          options={[
            [undefined, l10n.t('Alpha as stored')],
            ['ignore', l10n.t('Ignore alpha')],
            ...(layout.bitCount === 32 ? [['fourth-byte', l10n.t('Fourth byte is alpha')] as const] : []),
          ]}
          value={alpha}
          onChange={(chosen) => override('alpha', chosen)}
        />
      )}
      <div class="amounts">
        <Amount name="width" label={l10n.t('Width')} layout={layout} />
        <Amount name="height" label={l10n.t('Height')} layout={layout} />
        <Amount
          name="stride"
          label={l10n.t('Stride')}
          title={l10n.t('The bytes from the start of one row to the start of the next')}
          layout={layout}
        />
        <Amount
          name="pixelOffset"
          label={l10n.t('Offset')}
          title={l10n.t('The byte at which the pixels start')}
          layout={layout}
        />
      </div>
    </div>
  );
}
