import { execFileSync, spawnSync } from 'node:child_process';
import { join, resolve } from 'node:path';
import { seeColour, seeText } from './editor';
import { paintedWebview, seeNotification, seeSize, setLayout } from './rawPixels';
import { until } from './until';
import { Workbench } from './workbench';

const GDB = process.env.BMP_INSPECTOR_GDB ?? 'gdb';
/** gdb speaks the Debug Adapter Protocol from version 14. */
const hasGdb = Number(/ (\d+)\.\S+$/m.exec(String(spawnSync(GDB, ['--version']).stdout))?.[1]) >= 14;

const SIZE = { width: 48, height: 32 };
const PROGRAM = `#include <stdint.h>
#include <sys/mman.h>
#include <vector>

int main() {
  int width = 48, height = 32;
  uint16_t screen[32][48];
  uint16_t *pixels = screen[0], *nothing = 0, *wild = (uint16_t *)16;
  std::vector<uint8_t> grey(48 * 32, 0x40);
  uint8_t *pages = (uint8_t *)mmap(0, 8192, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  munmap(pages + 4096, 4096);
  uint8_t *edge = pages + 3096;
  for (int pass = 0; pass < 2; pass++) {
    for (int y = 0; y < height; y++)
      for (int x = 0; x < width; x++) screen[y][x] = pass ? y : y << 11;
    grey[0] = pass; // Stop here.
  }
  return 0;
}
`;
const STOP_LINE = PROGRAM.split('\n').findIndex((line) => line.includes('Stop here'));

describe("a debugger's memory", () => {
  if (!hasGdb) {
    it.skip('needs gdb 14 or later');
    return;
  }
  let workbench: Workbench;
  before(async () => {
    workbench = await Workbench.start({
      files: { 'draw.cpp': PROGRAM },
      prepare: (folder) =>
        execFileSync('g++', ['-g', '-O0', '-o', join(folder, 'draw'), join(folder, 'draw.cpp')]),
      extensions: [resolve('test/e2e/debugger')],
      settings: { 'debug.internalConsoleOptions': 'neverOpen', 'debug.openDebug': 'openOnDebugBreak' },
    });
    await workbench.evaluate(
      (vscode, { path, line }) => {
        const place = new vscode.Location(vscode.Uri.file(path), new vscode.Position(line, 0));
        vscode.debug.addBreakpoints([new vscode.SourceBreakpoint(place)]);
      },
      { path: workbench.path('draw.cpp'), line: STOP_LINE },
    );
  });
  after(() => workbench?.stop());
  afterEach(async () => {
    await workbench.evaluate((vscode) => vscode.debug.stopDebugging());
    await until('the run to end', () => workbench.evaluate((vscode) => !vscode.debug.activeDebugSession));
    await workbench.clearNotifications();
    await workbench.closeAllEditors();
  });

  const launch = (type) =>
    workbench.evaluate((vscode, configuration) => vscode.debug.startDebugging(undefined, configuration), {
      type,
      name: type,
      request: 'launch',
      program: workbench.path('draw'),
      adapter: [GDB, '--nx', '-q', '-iex', 'set debuginfod enabled off', '-i', 'dap'],
    });
  async function runToStop() {
    await launch('gdb');
    await until('the breakpoint', () =>
      workbench.evaluate((vscode) => vscode.debug.activeStackItem instanceof vscode.DebugStackFrame),
    );
  }
  async function viewTyped(expression, length?) {
    await workbench.runCommand('View as Image');
    await workbench.page.getByPlaceholder('image->pixels').waitFor();
    await workbench.answer(expression);
    if (length) await answerLength(length);
  }
  async function answerLength(length) {
    await workbench.page.getByPlaceholder('width * height * 2').waitFor();
    await workbench.answer(length);
  }
  async function viewFromMenu(view, name) {
    const row = workbench.page
      .locator(`${view} .monaco-list-row`)
      .filter({ hasText: new RegExp(`^\\W*${name}\\b`) });
    await row.locator('.name').click({ button: 'right' });
    await workbench.page.getByRole('menuitem', { name: 'View as Image' }).click({ delay: 200 });
  }
  async function shownAs(layout) {
    const frame = await paintedWebview(workbench);
    await frame.getByRole('button', { name: 'Set by Hand' }).click();
    await setLayout(frame, layout);
    return frame;
  }

  it('shows an array, again at each stop, and keeps it when the run ends', async () => {
    await runToStop();
    await viewTyped('screen');
    const frame = await shownAs({ format: 'rgb565-le' });
    await seeSize(frame, SIZE);
    await seeColour(frame, SIZE, 5, 31, [255, 0, 0, 255]);
    await workbench.executeCommand('workbench.action.debug.continue');
    await seeColour(frame, SIZE, 5, 31, [0, 0, 255, 255]);
    await workbench.executeCommand('workbench.action.debug.continue');
    await seeText(frame, '.origin-notes', 'The debug run has ended.');
    await seeColour(frame, SIZE, 5, 31, [0, 0, 255, 255]);

    await runToStop();
    await seeColour(frame, SIZE, 5, 31, [255, 0, 0, 255]);
  });

  it('shows a pointer from the Watch view, with a length that the program works out', async function () {
    // VS Code 1.100 lets no extension add to this menu.
    if (workbench.version === 'oldest') this.skip();
    await runToStop();
    await workbench.executeCommand('workbench.debug.viewlet.action.addWatchExpression');
    const input = workbench.page.locator('.debug-watch input');
    await input.fill('pixels');
    await input.press('Enter');
    await viewFromMenu('.debug-watch', 'pixels');
    await answerLength('width * height * 2');
    const frame = await shownAs({ format: 'rgb565-le' });
    await seeSize(frame, SIZE);
    await seeColour(frame, SIZE, 5, 31, [255, 0, 0, 255]);
  });

  it('shows a pointer from the Variables view', async () => {
    await runToStop();
    const locals = workbench.page.locator('.debug-variables').getByRole('treeitem', { name: 'Locals' });
    if ((await locals.getAttribute('aria-expanded')) === 'false') await locals.click();
    await viewFromMenu('.debug-variables', 'pixels');
    await answerLength('3072');
    const frame = await shownAs({ format: 'rgb565-le', Width: 48, Height: 32 });
    await seeColour(frame, SIZE, 5, 31, [255, 0, 0, 255]);
  });

  it("shows a vector's elements", async () => {
    await runToStop();
    await viewTyped('grey');
    const frame = await shownAs({ format: 'grey8', Width: 48, Height: '' });
    await seeSize(frame, SIZE);
    await seeColour(frame, SIZE, 47, 31, [0x40, 0x40, 0x40, 255]);
  });

  it('shows what there is of a short read', async () => {
    await runToStop();
    await viewTyped('edge', '48x32');
    const frame = await shownAs({ format: 'grey8', Width: 48, Height: 32 });
    await seeText(frame, '.origin-notes', 'Only 1,000 bytes of 1,536 bytes could be read.');
    await seeColour(frame, SIZE, 5, 5, [0, 0, 0, 255]);
  });

  it('names a null pointer, a wrong expression, a length past the limit and unreadable memory', async () => {
    await runToStop();
    await viewTyped('nothing');
    await seeNotification(workbench, 'nothing is a null pointer.');
    await viewTyped('missing');
    await seeNotification(workbench, 'finds no address for missing');
    await workbench.clearNotifications();
    await viewTyped('pixels', '100000x100000');
    await seeNotification(workbench, 'The limit for reading from a debugger is 64.0 MiB.');
    await viewTyped('wild', '100');
    await seeText(await paintedWebview(workbench), '.failure', 'The memory at 0x10 cannot be read.');
  });

  it('says that an adapter cannot read memory', async () => {
    await launch('forgetful');
    await workbench.runCommand('View as Image');
    await seeNotification(workbench, 'The debug adapter “forgetful” cannot read memory.');
  });
});
