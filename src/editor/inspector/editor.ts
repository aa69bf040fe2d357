import * as vscode from 'vscode';
import type { CameraPosition, EditorStatus, InspectorRequests, LoaderRequests } from '../../protocol';
import type { RawRequests } from '../../rawProtocol';
import type { BitmapDocument } from '../document/document';
import { loaderRequests } from '../loaders/requests';
import { PageLink } from '../page/pageLink';
import type { Handlers } from '../page/pageLink';
import { rawRequests } from '../raw/requests';
import { firstAnswers } from './firstAnswers';
import { fileRequests } from './requests';

const ARRANGEMENT_KEY = 'arrangement';

/** The page meets the same failure when it is shown again, and says so then. */
const leaveToPage = (): undefined => undefined;

export interface EditorListener {
  onStatus(): void;
  onCamera(position: CameraPosition | undefined): void;
}

/** One tab that shows a document. Split tabs share the document, and each has its own view of it. */
export class InspectorEditor {
  readonly link: PageLink;
  status?: EditorStatus;
  /** When its page last took the focus, or 0. */
  focusedAt = 0;

  constructor(
    readonly document: BitmapDocument,
    readonly panel: vscode.WebviewPanel,
    memory: vscode.Memento,
    listener: EditorListener,
  ) {
    const handlers: Handlers<keyof InspectorRequests | keyof LoaderRequests | keyof RawRequests> = {
      ...fileRequests(document),
      ...loaderRequests(document),
      ...rawRequests(document),
      showStatus: (status) => {
        this.status = status;
        listener.onStatus();
        return undefined;
      },
      tookFocus: () => {
        this.focusedAt = Date.now();
        listener.onStatus();
        return undefined;
      },
      movedCamera: ({ position }) => {
        listener.onCamera(position);
        return undefined;
      },
      saveRepaired: (view) => {
        void vscode.commands.executeCommand('bmpInspector.saveRepairedCopy', document.uri, view);
        return undefined;
      },
      openManual: ({ code }) => {
        void vscode.commands.executeCommand('bmpInspector.openManual', code);
        return undefined;
      },
      runCommand: ({ name }) => {
        void vscode.commands.executeCommand(`bmpInspector.${name}`, document.uri);
        return undefined;
      },
      keepArrangement: (arrangement) => memory.update(ARRANGEMENT_KEY, arrangement).then(() => undefined),
    };
    this.link = new PageLink(
      panel,
      { page: 'inspector', arrangement: memory.get(ARRANGEMENT_KEY) },
      handlers,
    );
    this.link.sendAhead((task) => firstAnswers(handlers, task));

    const following = document.onChange(() => {
      this.link.fileChanged();
      // A hidden page asks for nothing, and the Problems panel should still follow the file.
      const { current } = document;
      if (!panel.visible) current.diagnose(false, current.lifetime).catch(leaveToPage);
    });
    panel.onDidDispose(() => {
      following.dispose();
    });
  }
}
