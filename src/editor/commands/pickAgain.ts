import * as vscode from 'vscode';
import { keepChoice, lastChoice } from './lastChoices';

/** A quick pick that opens on the item that was last chosen under the same `key`. Labels tell items apart. */
export async function pickAgain<Item extends vscode.QuickPickItem>(
  memory: vscode.Memento,
  key: string,
  items: readonly Item[],
  title: string,
): Promise<Item | undefined> {
  const pick = Object.assign(vscode.window.createQuickPick<Item>(), {
    title,
    items,
    matchOnDescription: true,
  });
  const last = items.find(({ label }) => label === lastChoice(memory, key).at(0));
  if (last) pick.activeItems = [last];
  const chosen = await new Promise<Item | undefined>((resolve) => {
    pick.onDidAccept(() => resolve(pick.selectedItems.at(0)));
    pick.onDidHide(() => resolve(undefined));
    pick.show();
  });
  pick.dispose();
  if (chosen) await keepChoice(memory, key, [chosen.label]);
  return chosen;
}
