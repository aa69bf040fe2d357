import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { Tool } from '../ui/controls';
import type { Camera } from './camera';

export function ZoomTools({ camera }: { camera: Camera }): JSX.Element {
  return (
    <>
      <Tool title={l10n.t('Zoom out (−)')} icon="zoom-out" onClick={() => camera.zoomStep('out')} />
      <Tool title={l10n.t('Actual size (1)')} onClick={() => camera.zoomTo(1)}>
        <span class="zoom">{camera.zoomText}</span>
      </Tool>
      <Tool title={l10n.t('Zoom in (+)')} icon="zoom-in" onClick={() => camera.zoomStep('in')} />
      <Tool
        title={l10n.t('Fit the picture (0)')}
        pressed={!camera.position.value}
        onClick={() => camera.fit()}
      >
        {l10n.t('Fit')}
      </Tool>
    </>
  );
}
