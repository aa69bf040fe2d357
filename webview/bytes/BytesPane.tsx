import type { JSX, TargetedKeyboardEvent } from 'preact';
import { useState } from 'preact/hooks';
import { hex, parseOffset } from '../../src/bmp/base';
import { outline } from '../inspector/state';
import { Pane } from '../ui/Pane';
import { FileMap } from './FileMap';
import { goToByte, HexView } from './HexView';
import './bytes.css';

function GoTo({ length }: { length: number }): JSX.Element {
  const [isInvalid, setInvalid] = useState(false);
  const onKeyDown = ({ key, currentTarget }: TargetedKeyboardEvent<HTMLInputElement>): void => {
    const offset = parseOffset(currentTarget.value) ?? length;
    setInvalid(key === 'Enter' && offset >= length);
    if (key !== 'Enter' || offset >= length) return;
    goToByte(offset);
    document.querySelector<HTMLElement>('.hex-grid')?.focus();
  };
  return (
    <span class="go-to">
      {isInvalid && <span role="alert">Give 0 to {hex(length - 1)}.</span>}
      <input
        aria-label="Go to offset, in decimal or with 0x"
        aria-invalid={isInvalid}
        placeholder="Go to offset"
        onFocus={({ currentTarget }) => currentTarget.select()}
        onKeyDown={onKeyDown}
      />
    </span>
  );
}

export function BytesPane(): JSX.Element {
  const file = outline.value;
  const length = file?.length ?? 0;
  return (
    <Pane
      name="bytes"
      title="Bytes"
      tools={
        file &&
        length > 0 && (
          <>
            <FileMap file={file} />
            <GoTo length={length} />
          </>
        )
      }
    >
      {length > 0 && <HexView />}
    </Pane>
  );
}
