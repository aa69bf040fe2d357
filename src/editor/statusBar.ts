// What the window shows of the active editor: status bar items, and the context keys of its commands.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import type { EditorStatus } from '../protocol';

function createItem(id: string, name: string, priority: number, command?: string): vscode.StatusBarItem {
  const item = vscode.window.createStatusBarItem(
    `bmpInspector.${id}`,
    vscode.StatusBarAlignment.Right,
    priority,
  );
  return Object.assign(item, { name, tooltip: name, command });
}

export class StatusBar implements vscode.Disposable {
  private readonly items = {
    size: createItem('size', l10n.t('Bitmap Size'), 103),
    format: createItem('format', l10n.t('Bitmap Format'), 102),
    zoom: createItem('zoom', l10n.t('Bitmap Zoom: click to fit'), 101, 'bmpInspector.zoomToFit'),
  };
  private readonly keys = new Map<string, boolean>();

  show(status: EditorStatus | undefined): void {
    for (const part of ['size', 'format', 'zoom'] as const) {
      const item = this.items[part];
      item.text = status?.[part] ?? '';
      if (item.text) item.show();
      else item.hide();
    }
    this.setKey('bmpInspector.isActive', status !== undefined);
    this.setKey('bmpInspector.hasPicture', status?.size !== undefined);
    this.setKey('bmpInspector.canRepair', status?.canRepair === true);
  }

  dispose(): void {
    for (const item of Object.values(this.items)) item.dispose();
  }

  private setKey(key: string, value: boolean): void {
    if (this.keys.get(key) === value) return;
    this.keys.set(key, value);
    void vscode.commands.executeCommand('setContext', key, value);
  }
}
