import type * as vscode from 'vscode';
import { guessRaw } from '../../bmp/diagnose';
import { ArrayFeed } from '../arrays/arrayFeed';
import { MemoryFeed } from '../debug/memoryFeed';
import { nameOf } from '../fileAccess';
import type { FileAccess } from '../fileAccess';
import { arrayAddressOf, memoryAddressOf, placeOf } from './addresses';
import type { Feed } from './feed';

export const fileFeed = (uri: vscode.Uri, files: FileAccess): Feed => ({
  read: async (onUnlocked) => ({
    source: await files.open(uri, onUnlocked),
    notes: [],
    holdsFile: false,
    guess: (source, count, task) => guessRaw(source, task, { name: nameOf(uri), count }),
  }),
});

/** Undefined for a URI that names a file. */
export function addressedFeed(uri: vscode.Uri, files: FileAccess): Feed | undefined {
  const array = arrayAddressOf(uri);
  if (array) return new ArrayFeed(array, files);
  const memory = memoryAddressOf(uri);
  return memory && new MemoryFeed(memory, uri);
}

/** Lets a command open an array or a debugger's memory as it does a file. */
export const withAddresses = (files: FileAccess): FileAccess => ({
  ...files,
  open: async (uri, onUnlocked) =>
    (await addressedFeed(uri, files)?.read())?.source ?? files.open(uri, onUnlocked),
  // An array's file is as much the original as a bitmap is.
  isSameFile: (first, second) => files.isSameFile(placeOf(first), placeOf(second)),
});
