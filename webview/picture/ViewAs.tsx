// Overrides, for mistakes that leave no trace in the header.
import type { JSX } from 'preact';
import type { Overrides } from '../../src/bmp/format';
import type { LayoutNumbers } from '../../src/protocol';
import { changeView, outline, showsViewAs, view } from '../inspector/state';
import { Select } from '../ui/controls';

type Flag = 'flipRows' | 'swapRedBlue' | 'swapBytes';

const LARGEST = 2 ** 32 - 1;
const DEPTHS = [1, 2, 4, 8, 16, 24, 32, 64].map((bits) => [bits, `${bits}-bit`] as const);

function override<Key extends keyof Overrides>(key: Key, value: Overrides[Key]): void {
  const entries = Object.entries({ ...view.value.overrides, [key]: value });
  changeView({
    overrides: Object.fromEntries(entries.filter(([, kept]) => (kept as unknown) !== undefined)),
  });
}

export function overridesText(overrides: Overrides): string {
  const { flipRows, swapRedBlue, swapBytes, layout16, alpha, width, height, stride, bitCount, pixelOffset } =
    overrides;
  const numbers = Object.entries({ width, height, stride, depth: bitCount, offset: pixelOffset });
  return [
    flipRows && 'rows flipped',
    swapRedBlue && 'red and blue swapped',
    swapBytes && 'bytes swapped',
    layout16 && `RGB${layout16}`,
    alpha && (alpha === 'ignore' ? 'alpha ignored' : 'fourth byte as alpha'),
    ...numbers.map(([name, value]) => value !== undefined && `${name} ${value}`),
  ]
    .filter(Boolean)
    .join(', ');
}

function Validator({ flag, label }: { flag: Flag; label: string }): JSX.Element {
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
  layout,
}: {
  name: keyof LayoutNumbers;
  label: string;
  layout: LayoutNumbers;
}): JSX.Element {
  const least = name === 'pixelOffset' ? 0 : 1;
  const given = view.value.overrides[name];
  return (
    <label class={given === undefined ? undefined : 'changed'}>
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
  if (!showsViewAs.value || !layout) return null;
  const { layout16, alpha, bitCount } = view.value.overrides;
  return (
    <div class="toolbar view-as" role="group" aria-label="View as">
      <Validator flag="flipRows" label="Flip rows" />
      <Validator flag="swapRedBlue" label="Swap red and blue" />
      {layout.bitCount === 16 && <Validator flag="swapBytes" label="Swap bytes" />}
      <Select
        label="Depth"
        options={[[undefined, 'Depth as stored'], ...DEPTHS]}
        value={bitCount}
        onChange={(chosen) => override('bitCount', chosen)}
      />
      {layout.bitCount === 16 && (
        <Select<Overrides['layout16']>
          label="16-bit layout"
          options={[
            [undefined, 'Masks as stored'],
            ['555', 'RGB555'],
            ['565', 'RGB565'],
          ]}
          value={layout16}
          onChange={(chosen) => override('layout16', chosen)}
        />
      )}
      {(layout.bitCount === 16 || layout.bitCount === 32) && (
        <Select<Overrides['alpha']>
          label="Alpha"
          options={[
            [undefined, 'Alpha as stored'],
            ['ignore', 'Ignore alpha'],
            ...(layout.bitCount === 32 ? [['fourth-byte', 'Fourth byte is alpha'] as const] : []),
          ]}
          value={alpha}
          onChange={(chosen) => override('alpha', chosen)}
        />
      )}
      <div class="amounts">
        <Amount name="width" label="Width" layout={layout} />
        <Amount name="height" label="Height" layout={layout} />
        <Amount name="stride" label="Stride" layout={layout} />
        <Amount name="pixelOffset" label="Offset" layout={layout} />
      </div>
    </div>
  );
}
