// Finds the `code` command of an installed desktop VS Code.
import { existsSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { findAllOnPath } from './system.mjs';

/** The installer for macOS does not put it on PATH, and the one for Windows may be told not to. */
function usualPlaces() {
  const { LOCALAPPDATA = '', ProgramFiles = '' } = process.env;
  const places = {
    darwin: ['/', homedir()].map((folder) =>
      join(folder, 'Applications/Visual Studio Code.app/Contents/Resources/app/bin/code'),
    ),
    win32: [join(LOCALAPPDATA, 'Programs'), ProgramFiles].map((folder) =>
      join(folder, 'Microsoft VS Code/bin/code.cmd'),
    ),
  };
  return places[process.platform] ?? [];
}

/** In a remote window's terminal, `code` is a stand-in that cannot open a development window. */
export const findDesktopCode = () =>
  [...findAllOnPath('code'), ...usualPlaces()].find(
    (path) => existsSync(path) && !path.includes('remote-cli'),
  );
