import * as l10n from '@vscode/l10n';
import type { JSX, HTMLAttributes } from 'preact';
import { amountOf, colourText, grouped } from '../../src/bmp/base';
import type { PaletteOutline } from '../../src/protocol';
import { paletteCard, useText } from '../details/cards';
import { Chip } from '../details/CardView';
import { endHover, hover } from '../details/Tooltip';
import { paletteAsList } from '../inspector/arrangement';
import { select, selection, usesOf } from '../inspector/selection';
import { outline } from '../inspector/state';
import { Tool } from '../ui/controls';
import { listed } from '../ui/listed';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import './palette.css';

type Entry = PaletteOutline['entries'][number];

/** Up to this many swatches are large enough to show their index. */
const FEW = 32;

function remarksOf({ sameAs }: Entry, index: number): string {
  const uses = usesOf(index);
  return listed([uses !== undefined && useText(uses), sameAs !== undefined && l10n.t('same as {0}', sameAs)]);
}

function EntryRow({ entry, index }: { entry: Entry; index: number }): JSX.Element {
  return (
    <>
      <span class="mono">{index}</span>
      <span class="mono">
        <Chip colour={colourText(entry.colour)} />
        {colourText(entry.colour)}
      </span>
      <span class="mono quiet">{entry.bytes}</span>
      <span>{remarksOf(entry, index)}</span>
    </>
  );
}

function Entries({ palette }: { palette: PaletteOutline }): JSX.Element {
  const { entries } = palette;
  const asList = paletteAsList.value;
  const selected = selection.value.paletteIndex;
  const asSwatch = (entry: Entry, index: number): HTMLAttributes<HTMLDivElement> => ({
    class: ['swatch', usesOf(index) === 0 && 'unused', entry.sameAs !== undefined && 'duplicate']
      .filter(Boolean)
      .join(' '),
    style: { '--colour': colourText(entry.colour) },
    'aria-label': [index, colourText(entry.colour), entry.bytes, remarksOf(entry, index)].join(', '),
    onPointerMove: (event) =>
      hover(event, `entry ${index}`, () => [paletteCard(palette, index, usesOf(index))]),
  });
  return (
    <div data-vscode-context='{"webviewSection":"palette"}' onPointerLeave={endHover}>
      <Listbox
        label={l10n.t('Palette entries')}
        class={asList ? 'entry-list' : entries.length <= FEW ? 'swatches few' : 'swatches'}
        items={entries}
        isSelected={(_, index) => index === selected}
        onSelect={(_, index) => select({ kind: 'palette', index })}
        attributes={(entry, index) => ({
          'data-palette-index': index,
          ...(!asList && asSwatch(entry, index)),
        })}
      >
        {(entry, index) =>
          asList ? <EntryRow entry={entry} index={index} /> : entries.length <= FEW && <span>{index}</span>
        }
      </Listbox>
    </div>
  );
}

function Summary({ palette }: { palette: PaletteOutline }): JSX.Element {
  const { count, entries } = palette;
  const unused = entries.filter((_, index) => usesOf(index) === 0).length;
  const duplicates = entries.filter(({ sameAs }) => sameAs !== undefined).length;
  return (
    <>
      {amountOf.entries(count)}
      {unused > 0 && (
        <>
          <span class="swatch key unused" /> {l10n.t('{0} unused', grouped(unused))}
        </>
      )}
      {duplicates > 0 && (
        <>
          <span class="swatch key duplicate" />{' '}
          {duplicates === 1 ? l10n.t('1 duplicate') : l10n.t('{0} duplicates', grouped(duplicates))}
        </>
      )}
    </>
  );
}

export function PalettePane(): JSX.Element | null {
  const palette = outline.value?.palette;
  if (!palette) return null;
  const { count, entries, note } = palette;
  const asList = paletteAsList.value;
  const toggle = (
    <Tool
      title={asList ? l10n.t('Show as swatches') : l10n.t('Show as a list')}
      icon={asList ? 'grid' : 'list'}
      onClick={() => (paletteAsList.value = !asList)}
    />
  );
  return (
    <Pane
      name="palette"
      title={l10n.t('Palette')}
      summary={count > 0 && <Summary palette={palette} />}
      tools={count > 0 && toggle}
    >
      {note !== undefined && <p class="note">{note}</p>}
      {count > 0 && <Entries palette={palette} />}
      {count > entries.length && (
        <p class="note">
          {l10n.t(
            'The first {0} entries are shown. For the others, hover on their bytes.',
            grouped(entries.length),
          )}
        </p>
      )}
    </Pane>
  );
}
