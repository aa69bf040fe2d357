import type { JSX } from 'preact';
import { Tool } from '../ui/controls';
import type { Camera } from './camera';

export function ZoomTools({ camera }: { camera: Camera }): JSX.Element {
  return (
    <>
      <Tool title="Zoom out (−)" icon="zoom-out" onClick={() => camera.zoomStep('out')} />
      <Tool title="Actual size (1)" onClick={() => camera.zoomTo(1)}>
        <span class="zoom">{camera.zoomText}</span>
      </Tool>
      <Tool title="Zoom in (+)" icon="zoom-in" onClick={() => camera.zoomStep('in')} />
      <Tool title="Fit the picture (0)" pressed={!camera.position.value} onClick={() => camera.fit()}>
        Fit
      </Tool>
    </>
  );
}
