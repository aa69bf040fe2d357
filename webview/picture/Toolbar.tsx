import type { JSX } from 'preact';
import { dimensions, fileSize } from '../../src/bmp/base';
import type { ViewedChannel } from '../../src/bmp/inspect';
import type { PictureOutline } from '../../src/protocol';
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

export function Toolbar(): JSX.Element {
  const file = outline.value;
  return (
    <div class="toolbar" role="group" aria-label="View">
      {file?.picture && <PictureTools picture={file.picture} />}
      {file && (file.layout !== undefined || isOverridden.value) && (
        <Tool
          title="Read the pixels in another way than the header says"
          pressed={showsViewAs.value}
          onClick={() => (showsViewAs.value = !showsViewAs.value)}
        >
          View as
        </Tool>
      )}
      {file && file.pictureLabels.length > 1 && (
        <Select
          label="Image"
          options={[...file.pictureLabels.entries()]}
          value={file.subject.picture}
          onChange={(picture) => changeView({ picture })}
        />
      )}
      {file && (
        <span class="summary quiet">
          {[file.picture && dimensions(file.picture), file.format, fileSize(file.length)]
            .filter(Boolean)
            .join(' · ')}
        </span>
      )}
    </div>
  );
}
