import type { ComponentChildren, JSX, TargetedKeyboardEvent } from 'preact';
import { ARROWS, consume } from './keys';
import { UnderTab } from './Pane';

export interface Tab<Name> {
  readonly name: Name;
  readonly title: string;
  readonly hint?: string;
  readonly count?: number;
  readonly content: ComponentChildren;
}

interface TabsProps<Name> {
  readonly label: string;
  readonly tabs: readonly Tab<Name>[];
  /** Where there is no tab of this name, the first is shown. */
  readonly chosen: Name;
  readonly onChoose: (name: Name) => void;
}

export function Tabs<Name extends string>({ label, tabs, chosen, onChoose }: TabsProps<Name>): JSX.Element {
  const shown = tabs.find(({ name }) => name === chosen) ?? tabs[0];
  const onKeyDown = (event: TargetedKeyboardEvent<HTMLDivElement>): void => {
    const step = ARROWS[event.key]?.x;
    if (!step) return;
    consume(event);
    const place = (tabs.indexOf(shown) + step + tabs.length) % tabs.length;
    onChoose(tabs[place].name);
    (event.currentTarget.children[place] as HTMLElement).focus();
  };
  return (
    <>
      <div class="tabs" role="tablist" aria-label={label} onKeyDown={onKeyDown}>
        {tabs.map(({ name, title, hint, count }) => (
          <button
            key={name}
            role="tab"
            title={hint}
            aria-selected={name === shown.name}
            tabIndex={name === shown.name ? 0 : -1}
            onClick={() => onChoose(name)}
          >
            {title} {count !== undefined && <span class="badge">{count}</span>}
          </button>
        ))}
      </div>
      <div key={shown.name} class="tab-panel" role="tabpanel" aria-label={shown.title}>
        <UnderTab.Provider value={true}>{shown.content}</UnderTab.Provider>
      </div>
    </>
  );
}
