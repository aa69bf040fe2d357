// Where raw pixels come from: a file, an array in source code, or a debugger's memory.
import type * as vscode from 'vscode';
import type { ByteRange, ByteSource, Task } from '../../bmp/base';
import type { Guess } from '../../bmp/diagnose';
import { parseFile } from '../../bmp/format';

/** The bytes at one moment, and what came with them. */
export interface Snapshot {
  readonly source: ByteSource;
  /** Sentences on what could not be read. */
  readonly notes: readonly string[];
  /** The bytes are a whole BMP, PNG or JPEG, and need no layout. */
  readonly holdsFile: boolean;
  /** `source` has the same bytes, perhaps in a copy that a writer cannot tear. */
  guess(source: ByteSource, count: number, task: Task): Promise<readonly Guess[]>;
}

export interface Feed {
  read(onUnlocked?: () => void): Promise<Snapshot>;
  /** Absent for a file, which is watched as any other. */
  readonly watch?: (onChange: () => void) => vscode.Disposable;
  /** Marks the elements that give some bytes, in the source code. */
  showInText?(range: ByteRange | undefined, takesFocus: boolean): Promise<void>;
}

export async function hasHeader(source: ByteSource): Promise<boolean> {
  const { container, foreignFormat } = await parseFile(source);
  return container === 'bmp' || foreignFormat === 'PNG' || foreignFormat === 'JPEG';
}
