// All that a header would have said, for pixels that have none.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { byteCount, grouped, sentences } from '../../src/bmp/base';
import type { FormatChoice, LayoutOutline } from '../../src/rawProtocol';
import type { LayoutNumbers } from '../../src/protocol';
import { outline } from '../inspector/state';
import { Icon, Tool } from '../ui/controls';
import { foldsTabs } from './foldedTabs';
import { changeLayout, layoutOutline, origin } from './layout';
import { NumberField } from './NumberField';
import { goToSource } from './sourceLink';
import './layoutBar.css';

const LONGEST_SIDE = 2 ** 31 - 1;

const KIND_TITLES: Readonly<Record<FormatChoice['kind'], string>> = {
  colour: l10n.t('Colour'),
  grey: l10n.t('Grey and 1-bit'),
  indexed: l10n.t('Indexed'),
  yuv: 'YUV',
};

function FormatSelect({ layout: { chosen, formats } }: { layout: LayoutOutline }): JSX.Element {
  const label = l10n.t('Pixel format');
  return (
    <select
      aria-label={label}
      title={label}
      value={chosen.format}
      // A stride in bytes would not suit pixels of another size.
      onChange={({ currentTarget }) =>
        changeLayout({ format: currentTarget.value as FormatChoice['name'], stride: undefined })
      }
    >
      {Object.entries(KIND_TITLES).map(([kind, title]) => (
        <optgroup key={kind} label={title}>
          {formats
            .filter((format) => format.kind === kind)
            .map((format) => (
              <option key={format.name} value={format.name}>
                {format.label}
              </option>
            ))}
        </optgroup>
      ))}
    </select>
  );
}

function Numbers({
  layout: { chosen },
  shown,
}: {
  layout: LayoutOutline;
  shown: LayoutNumbers;
}): JSX.Element {
  const side = { least: 1, most: LONGEST_SIDE };
  return (
    <>
      <NumberField
        {...side}
        label={l10n.t('Width')}
        hint={l10n.t('Pixels in a stored row. The up and down keys step it.')}
        value={shown.width}
        onChange={(width) => changeLayout({ width })}
      />
      <NumberField
        {...side}
        label={l10n.t('Height')}
        hint={l10n.t('Rows in a frame. Clear it for as many as there are.')}
        value={shown.height}
        isDerived={chosen.height === undefined}
        onChange={(height) => changeLayout({ height })}
        onClear={() => changeLayout({ height: undefined })}
      />
      <NumberField
        {...side}
        label={l10n.t('Stride')}
        hint={l10n.t('Bytes from one row to the next. Clear it for rows with no padding.')}
        value={shown.stride}
        isDerived={chosen.stride === undefined}
        onChange={(stride) => changeLayout({ stride })}
        onClear={() => changeLayout({ stride: undefined })}
      />
      <NumberField
        label={l10n.t('Offset')}
        hint={l10n.t('Bytes before the first pixel, in decimal or with 0x.')}
        value={chosen.offset}
        least={0}
        most={Number.MAX_SAFE_INTEGER}
        onChange={(offset) => changeLayout({ offset })}
        onClear={() => changeLayout({ offset: 0 })}
      />
    </>
  );
}

function Flag({
  name,
  label,
  hint,
}: {
  name: 'flip' | 'transpose';
  label: string;
  hint: string;
}): JSX.Element {
  return (
    <label title={hint}>
      <input
        type="checkbox"
        checked={layoutOutline.value?.chosen[name] === true}
        onChange={({ currentTarget }) => changeLayout({ [name]: currentTarget.checked })}
      />
      {label}
    </label>
  );
}

function FrameStepper({ layout: { chosen, fit } }: { layout: LayoutOutline }): JSX.Element {
  const frame = chosen.frame ?? 0;
  const step = (by: number): void => changeLayout({ frame: (frame + by + fit.frames) % fit.frames });
  return (
    <span class="stepper" role="group" aria-label={l10n.t('Frames')}>
      <NumberField
        label={l10n.t('Frame')}
        value={frame + 1}
        least={1}
        most={fit.frames}
        onChange={(number) => changeLayout({ frame: number - 1 })}
      />
      <span class="quiet">/ {grouped(fit.frames)}</span>
      <Tool title={l10n.t('Previous frame')} icon="previous" onClick={() => step(-1)} />
      <Tool title={l10n.t('Next frame')} icon="next" onClick={() => step(1)} />
    </span>
  );
}

/** In the bar and not a banner, so that the picture does not jump as the numbers are typed. */
function Misfit({ layout: { fit } }: { layout: LayoutOutline }): JSX.Element {
  const { missingBytes, spareBytes } = fit;
  const text =
    missingBytes > 0
      ? l10n.t('The data is {0} short.', byteCount(missingBytes))
      : spareBytes > 0 && l10n.t('The layout leaves {0} over.', byteCount(spareBytes));
  return (
    <span class="misfit" role="status" title={text || undefined}>
      {text && <Icon name={missingBytes > 0 ? 'warning' : 'note'} />} {text}
    </span>
  );
}

export function LayoutBar(): JSX.Element | null {
  if (!origin.value) return null;
  const { layout, notes, hasText } = origin.value;
  const shown = outline.value?.layout;
  return (
    <>
      {(layout !== undefined || hasText) && (
        <div
          class="toolbar layout-bar"
          data-folds-tabs={layout && foldsTabs.value}
          role="group"
          aria-label={l10n.t('Layout')}
        >
          {layout && shown && (
            <>
              <FormatSelect layout={layout} />
              <Numbers layout={layout} shown={shown} />
              <Flag
                name="flip"
                label={l10n.t('Flip rows')}
                hint={l10n.t('The bottom row is stored first.')}
              />
              <Flag
                name="transpose"
                label={l10n.t('Columns')}
                hint={l10n.t('Each stored row is a column of the picture.')}
              />
              {layout.fit.frames > 1 && <FrameStepper layout={layout} />}
              <Misfit layout={layout} />
            </>
          )}
          {hasText && (
            <Tool
              title={l10n.t('Select the element in the source code. A double click on a pixel does so too.')}
              onClick={goToSource}
            >
              {l10n.t('Go to Source')}
            </Tool>
          )}
        </div>
      )}
      {notes.length > 0 && (
        <div class="toolbar banner origin-notes" data-tone="warning">
          <p role="status">
            <Icon name="warning" />
            {sentences(...notes)}
          </p>
        </div>
      )}
    </>
  );
}
