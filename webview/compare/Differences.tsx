import type { JSX } from 'preact';
import { counted } from '../../src/bmp/base';
import type { Comparison } from '../../src/bmp/inspect';
import { CardView, Chip } from '../details/CardView';
import { Pane } from '../ui/Pane';
import { cursorCards } from './state';

interface Row {
  readonly name: string;
  readonly a: string | null;
  readonly b: string | null;
}

function Value({ text }: { text: string | null }): JSX.Element {
  return (
    <td class={text === null ? 'quiet' : 'mono'}>
      {text?.startsWith('#') && <Chip colour={text.split(' ')[0]} />}
      {text ?? 'absent'}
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
    <Pane
      name={name}
      title={title}
      summary={rows.length > 0 ? counted(rows.length, 'differs', 'differ') : 'none differ'}
    >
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
        <TablePane name="differing-fields" title="Fields" heading="Field" rows={comparison.fields} />
      )}
      {entries.length > 0 && (
        <TablePane name="differing-entries" title="Palette" heading="Entry" rows={entries} />
      )}
      <Pane name="both-pixels" title="Selection">
        <div class="details" role="status" tabIndex={0} aria-label="Selection details">
          {cursorCards.value?.map((card, place) => <CardView key={place} card={card} />) ?? (
            <p class="quiet">Select a pixel to see its value and offset in both files.</p>
          )}
        </div>
      </Pane>
    </div>
  );
}
