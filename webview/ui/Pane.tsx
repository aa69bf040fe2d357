import { signal } from '@preact/signals';
import { createContext } from 'preact';
import type { ComponentChildren, JSX } from 'preact';
import { useContext } from 'preact/hooks';
import { Icon } from './controls';
import './pane.css';

/** The names of the panes that are collapsed. */
export const collapsedPanes = signal<readonly string[]>([]);

export function setCollapsed(name: string, isCollapsed: boolean): void {
  const others = collapsedPanes.value.filter((other) => other !== name);
  collapsedPanes.value = isCollapsed ? [...others, name] : others;
}

/** Under a tab, a pane needs no title and cannot be collapsed. */
export const UnderTab = createContext(false);

interface PaneProps {
  readonly name: string;
  readonly title: string;
  readonly summary?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Pane({ name, title, summary, tools, children }: PaneProps): JSX.Element {
  if (useContext(UnderTab)) {
    return (
      <section class={`pane ${name}-pane open`} aria-label={title}>
        {(Boolean(summary) || Boolean(tools)) && (
          <div class="pane-header">
            {Boolean(summary) && <span class="pane-summary">{summary}</span>}
            {tools}
          </div>
        )}
        <div class="pane-body">{children}</div>
      </section>
    );
  }
  const isOpen = !collapsedPanes.value.includes(name);
  return (
    <section class={`pane ${name}-pane ${isOpen ? 'open' : 'collapsed'}`} aria-label={title}>
      <div class="pane-header">
        <h2>
          <button aria-expanded={isOpen} onClick={() => setCollapsed(name, isOpen)}>
            <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
            <span class="pane-title">{title}</span>
            {Boolean(summary) && <span class="pane-summary">{summary}</span>}
          </button>
        </h2>
        {isOpen && tools}
      </div>
      {isOpen && <div class="pane-body">{children}</div>}
    </section>
  );
}
