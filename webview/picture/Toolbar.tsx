import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { dimensions, fileSize } from '../../src/bmp/base';
import type { ViewedChannel } from '../../src/bmp/inspect';
import type { Outline, PictureOutline, ToolbarCommand } from '../../src/protocol';
import { LooksWrong } from '../gallery/LooksWrong';
import { ask } from '../host/link';
import {
  appliesProfile,
  camera,
  changeView,
  channel,
  isOverridden,
  outline,
  showsGrid,
  showsViewAs,
  toggleGrid,
  trueAspect,
} from '../inspector/state';
import { ProblemCount } from '../problems/ProblemCount';
import { Select, Tool } from '../ui/controls';
import { ZoomTools } from '../viewport/ZoomTools';

const CHANNEL_CHOICES: readonly (readonly [ViewedChannel | undefined, string])[] = [
  [undefined, l10n.t('All channels')],
  ['red', l10n.t('Red')],
  ['green', l10n.t('Green')],
  ['blue', l10n.t('Blue')],
  ['alpha', l10n.t('Alpha')],
  ['grey', l10n.t('Grey level')],
];

function PictureTools({ picture }: { picture: PictureOutline }): JSX.Element {
  return (
    <>
      <ZoomTools camera={camera} />
      <Tool
        title={l10n.t('Show the pixel grid and values when zoomed in')}
        pressed={showsGrid.value}
        onClick={toggleGrid}
      >
        {l10n.t('Grid')}
      </Tool>
      {picture.aspect !== undefined && (
        <Tool
          title={l10n.t('Stretch the pixels to the shape that the resolution gives them')}
          pressed={trueAspect.value}
          onClick={() => (trueAspect.value = !trueAspect.value)}
        >
          {l10n.t('True aspect')}
        </Tool>
      )}
      {picture.hasProfile && (
        <Tool
          title={l10n.t('Apply the embedded colour profile')}
          pressed={appliesProfile.value}
          onClick={() => (appliesProfile.value = !appliesProfile.value)}
        >
          {l10n.t('Profile')}
        </Tool>
      )}
      <Select
        label={l10n.t('Channels')}
        options={CHANNEL_CHOICES}
        value={channel.value}
        onChange={(chosen) => (channel.value = chosen)}
      />
    </>
  );
}

function ViewTools({ file }: { file: Outline }): JSX.Element {
  return (
    <div class="tools" role="group" aria-label={l10n.t('View')}>
      {file.picture && <PictureTools picture={file.picture} />}
      {!file.subject.raw && (file.layout !== undefined || isOverridden.value) && (
        <Tool
          title={l10n.t('Read the pixels in another way than the header says')}
          pressed={showsViewAs.value}
          onClick={() => (showsViewAs.value = !showsViewAs.value)}
        >
          {l10n.t('View as')}
        </Tool>
      )}
      <LooksWrong />
      {file.pictureLabels.length > 1 && (
        <Select
          label={l10n.t('Image')}
          options={[...file.pictureLabels.entries()]}
          value={file.subject.picture}
          onChange={(picture) => changeView({ picture })}
        />
      )}
    </div>
  );
}

function Summary({ file }: { file: Outline }): JSX.Element {
  // The layout bar has the format of raw pixels, and says how well it fits.
  const isRaw = file.subject.raw !== undefined;
  return (
    <div class="tools facts">
      <span class="summary">
        <span>
          {[file.picture && dimensions(file.picture), !isRaw && file.format].filter(Boolean).join(' · ')}
        </span>
        <span class="file-size quiet"> · {fileSize(file.length)}</span>
      </span>
      {!isRaw && <ProblemCount />}
    </div>
  );
}

/** A narrow editor shows the icon in place of the label. */
function Action({ name, label, title }: { name: ToolbarCommand; label: string; title: string }): JSX.Element {
  const onClick = (): void => {
    void ask('runCommand', { name });
  };
  return (
    <Tool title={title} icon={name} onClick={onClick}>
      <span class="label">{label}</span>
    </Tool>
  );
}

function Actions({ file }: { file: Outline }): JSX.Element {
  return (
    <div class="tools file-actions" role="group" aria-label={l10n.t('Actions')}>
      {file.picture && (
        <Action name="convert" label={l10n.t('Convert')} title={l10n.t('Convert to another BMP format')} />
      )}
      <Action name="export" label={l10n.t('Export')} title={l10n.t('Export as a PNG, a C array and more')} />
      <Action
        name="compare"
        label={l10n.t('Compare')}
        title={l10n.t('Compare with another file or the last commit')}
      />
    </div>
  );
}

export function Toolbar(): JSX.Element {
  const file = outline.value;
  return (
    <div class="toolbar main-toolbar">
      {file && (
        <>
          <ViewTools file={file} />
          <Summary file={file} />
          <Actions file={file} />
        </>
      )}
    </div>
  );
}
