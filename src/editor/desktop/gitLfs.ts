// For a file that git LFS keeps, a commit holds only a pointer. The content is in the repository's own store.
import { execFile } from 'node:child_process';
import { dirname, join, resolve } from 'node:path';
import { promisify } from 'node:util';
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import type { ByteSource } from '../../bmp/base';
import { FileSource } from '../../node/fileSource';
import { unlessAbsent } from '../../node/systemErrors';

/** The part of the built-in Git extension's API that is used here. */
interface GitExtension {
  getAPI(version: 1): {
    readonly git: { readonly path: string };
    getRepository(uri: vscode.Uri): { readonly rootUri: vscode.Uri } | null;
  };
}

const MOST_POINTER_BYTES = 1024;

/** With an "ext-" line before the oid, the stored object is not the file's content. */
const POINTER = /^version \S+git-lfs\S+\/spec\/v1\r?\noid sha256:([\da-f]{64})\r?\n/;

async function objectIdIn(source: ByteSource): Promise<string | undefined> {
  if (source.length > MOST_POINTER_BYTES) return undefined;
  return POINTER.exec(new TextDecoder().decode(await source.read(0, source.length)))?.[1];
}

async function storeOf(git: string, folder: string): Promise<string> {
  const ask = async (...words: string[]): Promise<string> =>
    (await promisify(execFile)(git, ['-C', folder, ...words], { windowsHide: true })).stdout.trim();
  const [gitFolder, storage] = await Promise.all([
    ask('rev-parse', '--git-common-dir'),
    ask('config', '--default', 'lfs', '--get', 'lfs.storage'),
  ]);
  return resolve(folder, gitFolder, storage, 'objects');
}

/**
 * What a `git:` file stands for. It reads the store itself, since git's own filter would fetch a missing
 * object from the network.
 */
export async function followLfsPointer(uri: vscode.Uri, committed: ByteSource): Promise<ByteSource> {
  const id = await objectIdIn(committed);
  const extension = vscode.extensions.getExtension<GitExtension>('vscode.git');
  // Where Git runs on another machine, so does the store. The diagnosis then names the pointer.
  if (id === undefined || !extension) return committed;
  const api = (await extension.activate()).getAPI(1);
  const folder = api.getRepository(uri)?.rootUri.fsPath ?? dirname(uri.fsPath);
  const store = await storeOf(api.git.path, folder);
  const content = await unlessAbsent(FileSource.open(join(store, id.slice(0, 2), id.slice(2, 4), id)));
  if (content) return content;
  throw new Refusal(
    l10n.t(
      'This version of the file is kept in git LFS, and has not been downloaded. Run “git lfs fetch”, and open it again.',
    ),
  );
}
