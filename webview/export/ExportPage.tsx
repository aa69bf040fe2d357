import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { amountOf, byteCount, dimensions } from '../../src/bmp/base';
import type { DisplayChoices, DisplaySummary } from '../../src/bmp/write';
import { Tooltip } from '../details/Tooltip';
import { ask } from '../host/link';
import { Icon, Select, Tool } from '../ui/controls';
import { keepKeysWorking } from '../viewport/pageKeys';
import { ZoomTools } from '../viewport/ZoomTools';
import { AdjustmentFields } from './AdjustmentFields';
import { Field } from './Field';
import { OutputFields } from './OutputFields';
import { Preview } from './Preview';
import { camera, changeForm, form, outcome, setup } from './state';
import './export.css';

function Remarks({ summary: { notes, drawing } }: { summary: DisplaySummary }): JSX.Element | null {
  if (notes.length === 0 && drawing === undefined) return null;
  return (
    <div class="export-remarks">
      {notes.map((note) => (
        <p key={note} data-severity="warning">
          <Icon name="warning" />
          <span>{note}</span>
        </p>
      ))}
      {drawing !== undefined && (
        <p>
          <span class="quiet">{l10n.t('To draw it:')}</span>
          <code class="mono">{drawing}</code>
          <Tool
            title={l10n.t('Copy this line')}
            onClick={() => {
              void ask('copyText', { text: drawing });
            }}
          >
            {l10n.t('Copy')}
          </Tool>
        </p>
      )}
    </div>
  );
}

function SaveButton({ choices, count }: { choices: DisplayChoices; count: number }): JSX.Element {
  return (
    <button
      class="button"
      // Among many files, the others may still be saved.
      disabled={count === 1 && outcome.value?.failure !== undefined}
      onClick={() => {
        void ask('saveExport', choices);
      }}
    >
      {count === 1 ? l10n.t('Save…') : l10n.t('Save {0}…', amountOf.files(count))}
    </button>
  );
}

keepKeysWorking(camera);

export function Page(): JSX.Element | null {
  if (!setup.value || !form.value) return null;
  const { names, offers } = setup.value;
  const { file, choices } = form.value;
  const summary = outcome.value?.summary;
  return (
    <div class="export">
      <div class="export-preview">
        <div class="toolbar" role="group" aria-label={l10n.t('View')}>
          <ZoomTools camera={camera} />
          <span class="spacer" />
          <p class="export-summary" role="status">
            {summary && `${dimensions(summary)} · ${summary.format} · `}
            <strong>{summary && byteCount(summary.dataBytes)}</strong>
          </p>
        </div>
        <Preview />
        {summary && <Remarks summary={summary} />}
      </div>
      <div class="export-side-pane">
        <div class="export-form" role="form" aria-label={l10n.t('Export')}>
          {names.length > 1 && (
            <Field label={l10n.t('Preview')}>
              <Select
                label={l10n.t('The file to preview')}
                options={names.map((name, place) => [place, `${place + 1}. ${name}`] as const)}
                value={file}
                onChange={(place) => changeForm({ file: place })}
              />
            </Field>
          )}
          <OutputFields choices={choices} offers={offers} />
          <hr />
          <AdjustmentFields
            choices={choices}
            hasBackground={names.length > 1 || summary?.isTransparent === true}
          />
        </div>
        <SaveButton choices={choices} count={names.length} />
      </div>
      <Tooltip />
    </div>
  );
}
