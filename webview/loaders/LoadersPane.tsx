import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { sentences } from '../../src/bmp/base';
import type { LoaderVerdict } from '../../src/bmp/loaders';
import { ask, reportTrouble } from '../host/link';
import { loaders } from '../inspector/scans';
import { select } from '../inspector/selection';
import { anchor, outline } from '../inspector/state';
import { Icon, Tool } from '../ui/controls';
import type { IconName } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import { convertForLoaders } from './ConvertForProject';
import { projectLoaders } from './project';
import './loaders.css';

const OUTCOMES: Readonly<Record<LoaderVerdict['outcome'], readonly [IconName, string]>> = {
  loads: ['pass', l10n.t('Loads')],
  refused: ['error', l10n.t('Refused')],
  'shown-wrongly': ['warning', l10n.t('Shown wrongly')],
};

/** A reason names a header field, which stays as it is in C, or one of these. */
const PARTS: Readonly<Partial<Record<string, string>>> = {
  File: l10n.t('File'),
  'File name': l10n.t('File name'),
  'File length': l10n.t('File length'),
  Palette: l10n.t('Palette'),
  'Pixel data': l10n.t('Pixel data'),
};

function isSelected({ id }: LoaderVerdict): boolean {
  const chosen = anchor.value;
  return chosen?.kind === 'problem' && chosen.code === id;
}

const isInProject = (verdict: LoaderVerdict): boolean =>
  projectLoaders.value.some(({ id }) => id === verdict.id);

/** "LVGL" needs its version beside "LVGL 8". */
const hasOtherVersions = (verdict: LoaderVerdict): boolean =>
  loaders.value?.some(({ id }) => id.startsWith(`${verdict.id}@`)) ?? false;

/** One line, which opens to its reasons when it is selected. */
function Verdict({ verdict }: { verdict: LoaderVerdict }): JSX.Element {
  const { id, name, version, evidence, outcome, reasons, assumes } = verdict;
  const [icon, text] = OUTCOMES[outcome];
  const field = reasons.at(0)?.field ?? '';
  const basis =
    evidence === 'tested'
      ? l10n.t('Tested against {0}.', version)
      : l10n.t('Read from the source of {0}.', version);
  return (
    <>
      <Icon name={icon} />
      <span>
        {name} {hasOtherVersions(verdict) && <span class="quiet">{version} </span>}
        {isInProject(verdict) && <span class="in-project">{l10n.t('project')}</span>}
      </span>
      <span>
        {reasons.some(({ crashes }) => crashes) ? l10n.t('May crash') : text}{' '}
        <span class="mono quiet">{PARTS[field] ?? field}</span>
      </span>
      {isSelected(verdict) && (
        <p>
          {sentences(...reasons.map(({ message }) => message))}{' '}
          <span class="quiet">
            {sentences(assumes, basis)} <span class="mono">{id}</span>
          </span>
        </p>
      )}
    </>
  );
}

function selectReason({ id, reasons }: LoaderVerdict): void {
  const { offset = 0, length = 0 } = reasons.at(0) ?? {};
  select({ kind: 'problem', code: id, offset, length });
}

function chooseLoaders(): void {
  ask('chooseLoaders', null).catch(reportTrouble);
}

function Tools({ selected }: { selected?: LoaderVerdict }): JSX.Element {
  return (
    <>
      {selected && selected.outcome !== 'loads' && (
        <Tool
          icon="convert"
          title={l10n.t('Write a copy that loads in {0}', selected.name)}
          onClick={() => convertForLoaders(selected.id)}
        >
          {l10n.t('Make It Load')}
        </Tool>
      )}
      <Tool
        title={l10n.t('Name this project’s loaders, to see their refusals among each file’s problems')}
        onClick={chooseLoaders}
      >
        {l10n.t('Project’s Loaders…')}
      </Tool>
    </>
  );
}

export function LoadersPane(): JSX.Element | null {
  if (!outline.value?.structures.length) return null;
  const verdicts =
    loaders.value && [...loaders.value].sort((a, b) => Number(isInProject(b)) - Number(isInProject(a)));
  const loading = verdicts?.filter(({ outcome }) => outcome === 'loads').length ?? 0;
  return (
    <Pane
      name="loaders"
      title={l10n.t('Will my device load it?')}
      summary={verdicts && l10n.t('Loads in {0} of {1}', loading, verdicts.length)}
      tools={verdicts && <Tools selected={verdicts.find(isSelected)} />}
    >
      {verdicts && (
        <Listbox
          label={l10n.t('Loaders')}
          class="verdicts"
          items={verdicts}
          isSelected={isSelected}
          onSelect={selectReason}
          attributes={({ id }) => ({ 'data-loader': id })}
        >
          {(verdict) => <Verdict verdict={verdict} />}
        </Listbox>
      )}
    </Pane>
  );
}
