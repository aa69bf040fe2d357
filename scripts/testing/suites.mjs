// Each suite: its folders under test/, why a machine may be unable to run it, and how it runs.
import { ensureChromium } from '../vscode/chromium.mjs';
import { ensureCodeServer, obstacleTo } from '../vscode/install.mjs';
import { runInHost } from './in-host.mjs';
import { runInNode } from './in-node.mjs';
import { runUnitTests } from './unit.mjs';
import { obstacleToWine, runUnderWine } from './wine.mjs';

const inCodeServer = (folder, run) => ({
  folders: [folder],
  inVsCode: true,
  obstacle: obstacleTo,
  run(files, options) {
    // Installed here, so that the time is not charged to a test.
    ensureChromium();
    ensureCodeServer(options.version);
    return run(files, options);
  },
});

export const SUITES = {
  unit: { folders: ['unit'], run: (files, { grep }) => runUnitTests(files, grep) },
  wine: { folders: ['unit/cli', 'unit/node'], obstacle: obstacleToWine, run: runUnderWine },
  host: inCodeServer('host', (files, options) => runInHost('host', files, options)),
  web: inCodeServer('web', (files, options) => runInHost('web', files, options)),
  e2e: inCodeServer('e2e', (files, { grep, version }) =>
    runInNode(files, { grep, timeout: 180_000, slow: 10_000 }, { BMP_INSPECTOR_VSCODE: version }),
  ),
  desktop: {
    folders: ['host'],
    inVsCode: true,
    run: async (files, options) => (await import('./desktop.mjs')).runOnDesktop(files, options),
  },
};

/** Windows and macOS have a desktop for VS Code to open on. Linux may have none, and no way to Microsoft. */
export const DEFAULT_SUITES =
  process.platform === 'linux' ? ['unit', 'host', 'web', 'e2e'] : ['unit', 'desktop'];
