import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { grouped } from '../../src/bmp/base';
import type { Comparison } from '../../src/bmp/inspect';
import { CardView, Chip } from '../details/CardView';
import { Pane } from '../ui/Pane';
import { cursorCards } from './state';

interface Row {
  readonly name: string;
  readonly a: string | null;
  readonly b: string | null;
}

function differenceCount(count: number): string {
  if (count === 0) return l10n.t('none differ');
  return count === 1 ? l10n.t('1 differs') : l10n.t('{0} differ', grouped(count));
}

function Value({ text }: { text: string | null }): JSX.Element {
  return (
    <td class={text === null ? 'quiet' : 'mono'}>
      {text?.startsWith('#') && <Chip colour={text.split(' ')[0]} />}
      {text ?? l10n.t('absent')}
    </td>
  );
}

function TablePane({
  name,
  title,
  heading,
  rows,
}: {
  name: string;
  title: string;
  heading: string;
  rows: readonly Row[];
}): JSX.Element {
  return (
    <Pane name={name} title={title} summary={differenceCount(rows.length)}>
      {rows.length > 0 && (
        <div class="table" role="group" aria-label={title} tabIndex={0}>
          <table>
            <thead>
              <tr>
                <th>{heading}</th>
                <th>A</th>
                <th>B</th>
              </tr>
            </thead>
            <tbody>
              {rows.map((row, place) => (
                <tr key={place}>
                  <td class="mono">{row.name}</td>
                  <Value text={row.a} />
                  <Value text={row.b} />
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Pane>
  );
}

export function Differences({ comparison }: { comparison: Comparison | undefined }): JSX.Element {
  const entries = comparison?.palette.map(({ index, a, b }) => ({ name: String(index), a, b })) ?? [];
  return (
    <div class="differences">
      {comparison && (
        <TablePane
          name="differing-fields"
          title={l10n.t('Fields')}
          heading={l10n.t('Field')}
          rows={comparison.fields}
        />
      )}
      {entries.length > 0 && (
        <TablePane
          name="differing-entries"
          title={l10n.t('Palette')}
          heading={l10n.t('Entry')}
          rows={entries}
        />
      )}
      <Pane name="both-pixels" title={l10n.t('Selection')}>
        <div class="details" role="status" tabIndex={0} aria-label={l10n.t('Selection details')}>
          {cursorCards.value?.map((card, place) => <CardView key={place} card={card} />) ?? (
            <p class="quiet">{l10n.t('Select a pixel to see its value and offset in both files.')}</p>
          )}
        </div>
      </Pane>
    </div>
  );
}
