import type { JSX } from 'preact';
import { dimensions, fileSize } from '../../src/bmp/base';
import type { ViewedChannel } from '../../src/bmp/inspect';
import type { Outline, PictureOutline, ToolbarCommand } from '../../src/protocol';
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
  [undefined, 'All channels'],
  ['red', 'Red'],
  ['green', 'Green'],
  ['blue', 'Blue'],
  ['alpha', 'Alpha'],
  ['grey', 'Grey level'],
];

function PictureTools({ picture }: { picture: PictureOutline }): JSX.Element {
  return (
    <>
      <ZoomTools camera={camera} />
      <Tool
        title="Show the pixel grid and values when zoomed in"
        pressed={showsGrid.value}
        onClick={toggleGrid}
      >
        Grid
      </Tool>
      {picture.aspect !== undefined && (
        <Tool
          title="Stretch the pixels to the shape that the resolution gives them"
          pressed={trueAspect.value}
          onClick={() => (trueAspect.value = !trueAspect.value)}
        >
          True aspect
        </Tool>
      )}
      {picture.hasProfile && (
        <Tool
          title="Apply the embedded colour profile"
          pressed={appliesProfile.value}
          onClick={() => (appliesProfile.value = !appliesProfile.value)}
        >
          Profile
        </Tool>
      )}
      <Select
        label="Channels"
        options={CHANNEL_CHOICES}
        value={channel.value}
        onChange={(chosen) => (channel.value = chosen)}
      />
    </>
  );
}

function ViewTools({ file }: { file: Outline }): JSX.Element {
  return (
    <div class="tools" role="group" aria-label="View">
      {file.picture && <PictureTools picture={file.picture} />}
      {(file.layout !== undefined || isOverridden.value) && (
        <Tool
          title="Read the pixels in another way than the header says"
          pressed={showsViewAs.value}
          onClick={() => (showsViewAs.value = !showsViewAs.value)}
        >
          View as
        </Tool>
      )}
      {file.pictureLabels.length > 1 && (
        <Select
          label="Image"
          options={[...file.pictureLabels.entries()]}
          value={file.subject.picture}
          onChange={(picture) => changeView({ picture })}
        />
      )}
    </div>
  );
}

function Summary({ file }: { file: Outline }): JSX.Element {
  return (
    <div class="tools facts">
      <span class="summary">
        <span>{[file.picture && dimensions(file.picture), file.format].filter(Boolean).join(' · ')}</span>
        <span class="file-size quiet"> · {fileSize(file.length)}</span>
      </span>
      <ProblemCount />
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
    <div class="tools file-actions" role="group" aria-label="Actions">
      {file.picture && <Action name="convert" label="Convert" title="Convert to another BMP format" />}
      <Action name="export" label="Export" title="Export as a PNG, a C array and more" />
      <Action name="compare" label="Compare" title="Compare with another file or the last commit" />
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
