import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { activeViewType, describeEditorInHost, eventually, sample } from '../support/vscodeApi';

const extension = () => vscode.extensions.getExtension('bmp-inspector.bmp-inspector');

describe('the extension, in the Node host', () => {
  it('is active once the window has started, so that a first file does not wait for it', () =>
    eventually(() => extension().isActive, true));

  describeEditorInHost('host-test');

  for (const name of ['upper.BMP', 'packed.dib', 'runs.rle']) {
    it(`is the default editor for ${name}`, async () => {
      await vscode.workspace.fs.copy(sample('rle8.bmp'), sample(name));
      await vscode.commands.executeCommand('vscode.open', sample(name));
      await eventually(activeViewType, 'bmpInspector.editor');
    });
  }

  it('is on offer for .ico, and not its default', async () => {
    await vscode.commands.executeCommand('vscode.open', sample('os2-icon.ico'));
    await eventually(activeViewType, 'imagePreview.previewEditor');
    await vscode.commands.executeCommand('vscode.openWith', sample('os2-icon.ico'), 'bmpInspector.os2Editor');
    await eventually(activeViewType, 'bmpInspector.os2Editor');
  });

  it('registers every command of its manifest, and no other', async () => {
    await extension().activate();
    const registered = (await vscode.commands.getCommands()).filter((id) => id.startsWith('bmpInspector.'));
    const declared = extension().packageJSON.contributes.commands.map(({ command }) => command);
    assert.deepEqual(registered.sort(), declared.sort());
  });

  it('opens the sample of each step of the walkthrough', async () => {
    for (const { description, media } of extension().packageJSON.contributes.walkthroughs[0].steps) {
      const [, command, query] = /command:([\w.]+)\?([^)]+)/.exec(description);
      const [name] = JSON.parse(decodeURIComponent(query));
      await vscode.commands.executeCommand(command, name);
      await eventually(() => vscode.window.tabGroups.activeTabGroup.activeTab?.label, name);
      for (const path of [media.markdown, `media/samples/${name}`]) {
        assert.ok(
          (await vscode.workspace.fs.stat(vscode.Uri.joinPath(extension().extensionUri, path))).size > 0,
        );
      }
    }
  });
});
