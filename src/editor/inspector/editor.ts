import * as vscode from 'vscode';
import type { EditorStatus, InspectorRequests } from '../../protocol';
import type { BitmapDocument } from '../document/document';
import { PageLink } from '../page/pageLink';
import type { Handlers } from '../page/pageLink';
import { firstAnswers } from './firstAnswers';
import { fileRequests } from './requests';

const ARRANGEMENT_KEY = 'arrangement';

/** One tab that shows a document. Split tabs share the document, and each has its own view of it. */
export class InspectorEditor {
  readonly link: PageLink;
  status?: EditorStatus;

  constructor(
    readonly document: BitmapDocument,
    readonly panel: vscode.WebviewPanel,
    memory: vscode.Memento,
    onStatus: () => void,
  ) {
    const handlers: Handlers<keyof InspectorRequests> = {
      ...fileRequests(document),
      showStatus: (status) => {
        this.status = status;
        onStatus();
        return undefined;
      },
      saveRepaired: (view) => {
        void vscode.commands.executeCommand('bmpInspector.saveRepairedCopy', document.uri, view);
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
      if (!panel.visible) current.diagnose(false, current.lifetime).catch(() => undefined);
    });
    panel.onDidDispose(() => {
      following.dispose();
    });
  }
}
