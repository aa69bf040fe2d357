// For tests inside an extension host. Uses nothing of Node, so that it also runs in a web worker.
import * as vscode from 'vscode';

export const sample = (name) => vscode.Uri.joinPath(vscode.workspace.workspaceFolders[0].uri, name);

export const closeAll = () => vscode.commands.executeCommand('workbench.action.closeAllEditors');

/** Fails, with the value last seen, unless `probe` comes to give `expected`. */
export async function eventually(probe, expected) {
  let seen;
  for (let tries = 0; tries < 600; tries++) {
    seen = JSON.stringify(await probe());
    if (seen === JSON.stringify(expected)) return;
    await new Promise((resolve) => setTimeout(resolve, 50));
  }
  throw new Error(`Expected ${JSON.stringify(expected)}, and got ${seen}`);
}

export const activeViewType = () =>
  (vscode.window.tabGroups.activeTabGroup.activeTab?.input as vscode.TabInputCustom)?.viewType;

export const problemCodes = (uri) => vscode.languages.getDiagnostics(uri).map(({ code }) => code.value);

/** Serves one read-only file under a scheme of its own. */
export function serveVirtualFile(scheme, content: Uint8Array) {
  const uri = vscode.Uri.from({ scheme, path: '/virtual.bmp' });
  const changes = new vscode.EventEmitter<vscode.FileChangeEvent[]>();
  const refuse = () => {
    throw vscode.FileSystemError.NoPermissions();
  };
  const provider = {
    onDidChangeFile: changes.event,
    watch: () => new vscode.Disposable(() => undefined),
    stat: ({ path }) => ({
      type: path === '/' ? vscode.FileType.Directory : vscode.FileType.File,
      ctime: 0,
      mtime: 0,
      size: content.length,
    }),
    readFile: () => content,
    readDirectory: () => [],
    createDirectory: refuse,
    writeFile: refuse,
    delete: refuse,
    rename: refuse,
  };
  const registration = vscode.workspace.registerFileSystemProvider(scheme, provider, { isReadonly: true });
  const rewrite = (bytes) => {
    content = bytes;
    changes.fire([{ type: vscode.FileChangeType.Changed, uri }]);
  };
  return { uri, rewrite, dispose: () => registration.dispose() };
}

/** What holds in either extension host. */
export function describeEditorInHost(scheme) {
  afterEach(closeAll);

  it('reports the findings of an open file to the Problems panel, until it closes', async () => {
    const uri = sample('broken-no-padding.bmp');
    await vscode.commands.executeCommand('vscode.open', uri);
    await eventually(activeViewType, 'bmpInspector.editor');
    await eventually(() => problemCodes(uri), ['row-padding-missing']);
    await closeAll();
    await eventually(() => problemCodes(uri), []);
  });

  it('opens and follows a file on a virtual file system', async () => {
    const file = serveVirtualFile(
      scheme,
      await vscode.workspace.fs.readFile(sample('broken-no-padding.bmp')),
    );
    await vscode.commands.executeCommand('bmpInspector.open', file.uri);
    await eventually(() => problemCodes(file.uri), ['row-padding-missing']);
    file.rewrite(new Uint8Array(0));
    await eventually(() => problemCodes(file.uri), ['empty-file']);
    await closeAll();
    file.dispose();
  });
}
