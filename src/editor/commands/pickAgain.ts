import * as vscode from 'vscode';

/** A quick pick that opens on the item that was last chosen under the same `key`. Labels tell items apart. */
export async function pickAgain<Item extends vscode.QuickPickItem>(
  memory: vscode.Memento,
  key: string,
  items: readonly Item[],
  title: string,
): Promise<Item | undefined> {
  const memoryKey = `lastPick.${key}`;
  const pick = Object.assign(vscode.window.createQuickPick<Item>(), {
    title,
    items,
    matchOnDescription: true,
  });
  const last = items.find(({ label }) => label === memory.get(memoryKey));
  if (last) pick.activeItems = [last];
  const chosen = await new Promise<Item | undefined>((resolve) => {
    pick.onDidAccept(() => resolve(pick.selectedItems.at(0)));
    pick.onDidHide(() => resolve(undefined));
    pick.show();
  });
  pick.dispose();
  if (chosen) await memory.update(memoryKey, chosen.label);
  return chosen;
}
