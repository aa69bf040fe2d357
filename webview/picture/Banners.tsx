// Says plainly when the picture is not simply the file as written, or when it could be better.
import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { sentences } from '../../src/bmp/base';
import { mistake } from '../gallery/choice';
import { trouble } from '../host/link';
import { saveRepaired, showReading } from '../inspector/commands';
import { isScanCancelled, report, scanAgain, survey } from '../inspector/scans';
import { changeView, isOverridden, outline, paintState, subject, view } from '../inspector/state';
import { Button, Icon, Switch, Tool } from '../ui/controls';
import type { IconName } from '../ui/controls';
import { overridesText } from './ViewAs';

function Banner({
  icon,
  text,
  children,
}: {
  icon: IconName;
  text: string;
  children?: ComponentChildren;
}): JSX.Element {
  return (
    <div class="toolbar banner" data-tone={icon}>
      <p role="status">
        <Icon name={icon} />
        {text}
      </p>
      <span class="actions">{children}</span>
    </div>
  );
}

function ReadingBanner(): JSX.Element | null {
  const readings = report.value?.readings ?? [];
  const shown = subject.value?.reading?.index;
  if (shown === undefined && !readings.some(({ altersPicture }) => altersPicture)) return null;
  if (outline.value?.isForeign) {
    return (
      <Banner icon="warning" text={l10n.t('This file is a {0}, not a BMP.', outline.value.format)}>
        <Button onClick={saveRepaired}>{l10n.t('Save as a BMP')}</Button>
      </Banner>
    );
  }
  const asWritten =
    paintState.value.stage === 'failed'
      ? l10n.t('The picture can be recovered.')
      : l10n.t('A mistake alters this picture.');
  const meant = readings.map(
    ({ label }, index) =>
      [index, readings.length > 1 ? l10n.t('As meant: {0}', label) : l10n.t('As meant')] as const,
  );
  return (
    <Banner
      icon={shown === undefined ? 'warning' : 'eye'}
      text={shown === undefined ? asWritten : l10n.t('All panes show a repaired copy.')}
    >
      <Switch
        label={l10n.t('How to read the file')}
        options={[[undefined, l10n.t('As written')], ...meant]}
        value={shown}
        onChange={showReading}
      />
      {!isOverridden.value && <Button onClick={saveRepaired}>{l10n.t('Save Repaired Copy')}</Button>}
    </Banner>
  );
}

export function Banners(): JSX.Element {
  return (
    <>
      <ReadingBanner />
      {isOverridden.value && (
        <Banner
          icon="eye"
          text={
            mistake.value
              ? sentences(mistake.value.cause, mistake.value.advice)
              : l10n.t('Not shown as the header says: {0}.', overridesText(view.value.overrides))
          }
        >
          <Tool
            title={l10n.t('Read the pixels as the header says')}
            onClick={() => changeView({ overrides: {} })}
          >
            {l10n.t('Reset')}
          </Tool>
          <Button onClick={saveRepaired}>{l10n.t('Save Repaired Copy')}</Button>
        </Banner>
      )}
      {isScanCancelled.value && (
        <Banner
          icon="note"
          text={l10n.t('The check of the pixels was cancelled, so there may be more problems.')}
        >
          <Button onClick={scanAgain}>{l10n.t('Check Again')}</Button>
        </Banner>
      )}
      {survey.value?.profileFailure !== undefined && (
        <Banner
          icon="warning"
          text={l10n.t(
            'The colour profile cannot be applied, so these are the stored colours. {0}',
            survey.value.profileFailure,
          )}
        />
      )}
      {trouble.value !== undefined && paintState.value.stage !== 'failed' && (
        <Banner icon="error" text={trouble.value} />
      )}
    </>
  );
}
