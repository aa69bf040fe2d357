// Real VS Code in headless Chromium, for tests, screenshots and benchmarks.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, dirname, join, resolve } from 'node:path';
import { chromium, type Frame, type Locator, type Page } from 'playwright-core';
import type * as vscode from 'vscode';
import { ensureChromium } from '../../scripts/vscode/chromium.mjs';
import { callDriver, DRIVER_EXTENSION } from '../../scripts/vscode/driver.mjs';
import { startServer } from '../../scripts/vscode/server.mjs';
import { TIMEOUT, until } from './until';
import { holdsCentre, visibleWebviews } from './webviews';

export type Version = 'oldest' | 'current';

export interface WorkbenchOptions {
  /** By default the one that the test script is running, or else the current one. */
  version?: Version;
  /** A folder to copy into the workspace. */
  copy?: string;
  /** Files to put in the workspace, by relative path. */
  files?: Record<string, Uint8Array | string>;
  /** Any other work on the workspace folder before the window opens, such as `git init`. */
  prepare?: (folder: string) => unknown;
  /** User settings. `'workbench.editorAssociations': {}` leaves the choice of editor to the manifest. */
  settings?: Record<string, unknown>;
  theme?: keyof typeof THEMES;
  /** By default a laptop's 1366 × 768. */
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
  /** Whether to install bmp-inspector.vsix. True by default. */
  vsix?: boolean;
  /** Runs the installed extension in the web worker host. */
  webWorker?: boolean;
  /** Turns workspace trust on, and so opens the folder in Restricted Mode. */
  restricted?: boolean;
  /** The display language, such as zh-cn. */
  locale?: string;
  /** Folders of more extensions to install. */
  extensions?: string[];
}

const THEMES = {
  dark: 'Default Dark Modern',
  light: 'Default Light Modern',
  highContrast: 'Default High Contrast',
  highContrastLight: 'Default High Contrast Light',
};

const OUR_WEBVIEW = 'body[data-state]';

export class Workbench {
  private constructor(
    readonly version: Version,
    readonly folder: string,
    readonly page: Page,
    private readonly profile: string,
    /** Ends the browser and the server, and removes the workspace and the profile. */
    readonly stop: () => Promise<void>,
  ) {}

  /** Resolves when extensions have registered their editors. */
  static async start(options: WorkbenchOptions = {}): Promise<Workbench> {
    const version = options.version ?? (process.env.BMP_INSPECTOR_VSCODE as Version | undefined) ?? 'current';
    const parent = realpathSync(mkdtempSync(join(tmpdir(), 'bmp-workspace-')));
    const removeWorkspace = () => rmSync(parent, { recursive: true, force: true, maxRetries: 5 });
    process.on('exit', removeWorkspace);
    const cleanUps: (() => unknown)[] = [() => process.off('exit', removeWorkspace), removeWorkspace];
    const stop = async () => {
      while (cleanUps.length > 0) await cleanUps.pop()?.();
    };

    try {
      const folder = join(parent, 'bitmaps');
      await fillWorkspace(folder, options);
      const server = await startServer({
        version,
        vsix: options.vsix,
        locale: options.locale,
        webWorker: options.webWorker,
        workspaceTrust: options.restricted,
        extensions: [DRIVER_EXTENSION, ...(options.extensions ?? [])],
        settings: { 'workbench.colorTheme': THEMES[options.theme ?? 'dark'], ...options.settings },
      });
      cleanUps.push(server.stop);
      const browser = await chromium.launch({
        executablePath: ensureChromium(),
        // Nothing in a test may depend on the internet.
        args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1', '--disable-quic'],
        ignoreDefaultArgs: ['--hide-scrollbars'],
      });
      cleanUps.push(() => browser.close());
      const page = await browser.newPage({
        viewport: options.viewport ?? { width: 1366, height: 768 },
        deviceScaleFactor: options.deviceScaleFactor,
        permissions: ['clipboard-read', 'clipboard-write'],
        locale: 'en-US',
      });
      page.setDefaultTimeout(TIMEOUT);
      await page.goto(`${server.url}/?folder=${encodeURIComponent(folder)}`);

      const workbench = new Workbench(version, folder, page, server.profile, stop);
      await until('extensions to start', () => workbench.extensionHostPid().catch(() => 0), 4 * TIMEOUT);
      await workbench.executeCommand('workbench.action.closeAuxiliaryBar');
      await workbench.clearNotifications();
      return workbench;
    } catch (error) {
      await stop();
      throw error;
    }
  }

  /** The full path of a workspace file. `../name` is outside the workspace, and is cleaned up too. */
  path(name: string): string {
    return resolve(this.folder, name);
  }

  read(name: string): Uint8Array {
    return new Uint8Array(readFileSync(this.path(name)));
  }

  write(name: string, content: Uint8Array | string): void {
    writeFile(this.path(name), content);
  }

  /** Runs `action` in the Node extension host. It can capture nothing; argument and result go as JSON. */
  evaluate<T, A = undefined>(action: (api: typeof vscode, argument: A) => T, argument?: A) {
    return callDriver(this.profile, action, argument) as Promise<Awaited<T>>;
  }

  executeCommand(id: string, ...args: unknown[]): Promise<unknown> {
    return this.evaluate((api, call) => api.commands.executeCommand(call.id, ...call.args), { id, args });
  }

  extensionHostPid(): Promise<number> {
    return this.evaluate(() => process.pid);
  }

  /**
   * A file's row in the Explorer, once it is in sight. The Explorer lists a newly written file about half
   * a second late, and then hands its row elements to other files. So it is brought up to date first, and the click
   * goes to the row's place, not to its element. `evaluate` runs on the whole list.
   */
  async explorerItem(name: string): Promise<Pick<Locator, 'click' | 'evaluate'>> {
    await this.executeCommand('workbench.files.action.refreshFilesExplorer');
    const explorer = this.page.locator('.explorer-folders-view');
    const row = explorer.getByRole('treeitem', { name: basename(name), exact: true });
    const placeInSight = () =>
      row.evaluateAll(([element]) => {
        if (!element) return undefined;
        const list = element.closest('.explorer-folders-view').getBoundingClientRect();
        const { top, bottom } = element.getBoundingClientRect();
        const y = (top + bottom) / 2 - list.top;
        return y > 0 && y < list.height ? { x: list.width / 2, y } : undefined;
      });
    if (!(await placeInSight())) {
      await this.evaluate(
        (api, path) => api.commands.executeCommand('revealInExplorer', api.Uri.file(path)),
        this.path(name),
      );
    }
    const position = await until(`${name} in the Explorer`, placeInSight);
    return {
      click: (options) => explorer.click({ ...options, position }),
      evaluate: explorer.evaluate.bind(explorer),
    };
  }

  /** Clicks a file in the Explorer, and returns our webview once it has painted or failed. */
  async open(name: string): Promise<Frame> {
    await (await this.explorerItem(name)).click();
    return this.settledWebview(name);
  }

  /** Opens any path in our editor, whatever its name and wherever it is. */
  async openWithInspector(name: string): Promise<Frame> {
    await this.openWith(name, 'bmpInspector.editor');
    return this.settledWebview(name);
  }

  /** Opens a file in the built-in image preview, and returns its frame once the picture has loaded. */
  async openWithPreview(name: string, timeout?: number): Promise<Frame> {
    await this.openWith(name, 'imagePreview.previewEditor');
    return this.activeWebview('body.ready img', timeout);
  }

  /** The visible webviews that match, from left to right and then from top to bottom. */
  async webviews(selector = OUR_WEBVIEW): Promise<Frame[]> {
    return (await visibleWebviews(this.page, selector)).map(({ frame }) => frame);
  }

  /** Waits for a matching webview in the active editor group. */
  activeWebview(selector = OUR_WEBVIEW, timeout?: number): Promise<Frame> {
    const find = async () => {
      const group = await this.page.locator('.editor-group-container.active').boundingBox();
      const webviews = await visibleWebviews(this.page, selector);
      return webviews.find(({ box }) => group && holdsCentre(group, box))?.frame;
    };
    return until(`a webview with ${selector}`, find, timeout);
  }

  /** Runs a command through the Command Palette, and fails if the palette does not offer it. */
  async runCommand(title: string): Promise<void> {
    await this.executeCommand('workbench.action.quickOpen', `>${title}`);
    await this.quickPickRow(title).click();
  }

  /** Chooses the item with this label. Where one pick follows another, give its title. */
  async pick(label: string, title?: string | RegExp): Promise<void> {
    if (title !== undefined) await this.seePick(title);
    await this.quickInput().fill(label);
    await this.quickPickRow(label).click();
  }

  /** Waits for a quick pick's items too, which come in a later message than its title. */
  async seePick(title: string | RegExp): Promise<void> {
    const titled = { has: this.page.locator('.quick-input-title', { hasText: title }) };
    await this.page.locator('.quick-input-widget', titled).locator('.monaco-list-row').first().waitFor();
  }

  /** Answers the open input box. */
  async answer(text: string): Promise<void> {
    await this.quickInput().fill(text);
    await this.quickInput().press('Enter');
  }

  /** Answers the open save or open dialog with a path relative to the workspace. A folder's ends in a slash. */
  async answerFileDialog(name: string): Promise<void> {
    const path = this.path(name) + (name.endsWith('/') ? '/' : '');
    const busy = this.page.locator('.quick-input-widget .quick-input-progress.active');
    await until('the file dialog', async () => (await this.quickInput().inputValue()).startsWith('/'));
    // The dialog puts its suggested name back whenever it has listed another folder.
    await until('the file dialog to keep the path', async () => {
      await this.quickInput().fill(path);
      await this.page.waitForTimeout(300);
      await busy.waitFor({ state: 'detached' });
      return (await this.quickInput().inputValue()) === path;
    });
    await this.quickInput().press('Enter');
  }

  /** Answers the open save dialog, and gives what is then written. */
  async saveAs(name: string): Promise<Uint8Array> {
    await this.answerFileDialog(name);
    await until(`${name} to be written`, () => existsSync(this.path(name)));
    return this.read(name);
  }

  /** Runs one of our commands as the Explorer does on selected files, and does not wait for its end. */
  startCommand(id: string, ...names: string[]): Promise<void> {
    return this.evaluate(
      (vscode, { id, paths }) => {
        const uris = paths.map((path) => vscode.Uri.file(path));
        void vscode.commands.executeCommand(`bmpInspector.${id}`, uris[0], uris);
      },
      { id, paths: names.map((name) => this.path(name)) },
    );
  }

  async reload(): Promise<void> {
    const before = await this.extensionHostPid();
    const loaded = this.page.waitForEvent('load');
    // The browser's own reload gives VS Code no time to store its editors.
    await this.runCommand('Reload Window');
    await loaded;
    await until(
      'extensions to start again',
      async () => (await this.extensionHostPid().catch(() => before)) !== before,
      4 * TIMEOUT,
    );
  }

  async closeAllEditors(): Promise<void> {
    await this.executeCommand('workbench.action.closeAllEditors');
    await until('the webviews to close', async () => (await this.webviews('body')).length === 0);
  }

  /** Waits until they are gone, since a toast covers part of the editor. */
  async clearNotifications(): Promise<void> {
    await until('the toasts to go', async () => {
      await this.executeCommand('notifications.clearAll');
      return (await this.page.locator('.notification-toast').count()) === 0;
    });
  }

  async setSetting(key: string, value: unknown): Promise<void> {
    await this.evaluate((api, { key, value }) => api.workspace.getConfiguration().update(key, value, true), {
      key,
      value,
    });
  }

  async setTheme(theme: keyof typeof THEMES): Promise<void> {
    await this.setSetting('workbench.colorTheme', THEMES[theme]);
    const kind = { dark: 'vs-dark', light: 'vs', highContrast: 'hc-black', highContrastLight: 'hc-light' };
    await this.page.locator(`.monaco-workbench.${kind[theme]}`).waitFor();
  }

  clipboardText(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  private async openWith(name: string, viewType: string): Promise<void> {
    await this.evaluate(
      async (api, { path, viewType }) => {
        await api.commands.executeCommand('vscode.openWith', api.Uri.file(path), viewType);
      },
      { path: this.path(name), viewType },
    );
  }

  private async settledWebview(name: string): Promise<Frame> {
    const tab = this.page.locator('.editor-group-container.active .tab.active');
    await tab.getByText(basename(name)).first().waitFor();
    const frame = await this.activeWebview('body[data-state="painted"], body[data-state="failed"]');
    // The context keys that offer our commands arrive with it, and an open Command Palette never asks again.
    await this.page.locator('.statusbar-item[id$="bmpInspector.format"]').waitFor();
    return frame;
  }

  private quickInput(): Locator {
    return this.page.locator('.quick-input-widget .quick-input-box input');
  }

  private quickPickRow(label: string): Locator {
    const labels = this.page.locator('.quick-input-list .monaco-list-row .label-name');
    const escaped = label.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    // A command's category, an item's icon and a closing ellipsis may be left out.
    return labels.filter({ hasText: new RegExp(`(^|: )\\s*${escaped}(\\.\\.\\.|…)?\\s*$`) }).first();
  }
}

function writeFile(path: string, content: Uint8Array | string): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

async function fillWorkspace(folder: string, { copy, files = {}, prepare }: WorkbenchOptions) {
  mkdirSync(folder);
  if (copy) cpSync(copy, folder, { recursive: true });
  for (const [name, content] of Object.entries(files)) writeFile(join(folder, name), content);
  await prepare?.(folder);
}
