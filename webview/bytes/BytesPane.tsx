import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { openFind } from '../inspector/commands';
import { outline } from '../inspector/state';
import { Tool } from '../ui/controls';
import { Pane } from '../ui/Pane';
import { FileMap } from './FileMap';
import { GoTo } from './GoTo';
import { HexView } from './HexView';
import './bytes.css';

export function BytesPane(): JSX.Element {
  const file = outline.value?.length ? outline.value : undefined;
  const tools = file && (
    <>
      <FileMap file={file} />
      <Tool
        title={l10n.t('Find bytes, text, a colour or a field (Ctrl+F)')}
        icon="search"
        onClick={openFind}
      />
      <GoTo file={file} />
    </>
  );
  return (
    <Pane name="bytes" title={l10n.t('Bytes')} tools={tools}>
      {file && <HexView />}
    </Pane>
  );
}
