import { signal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { Icon } from './controls';
import './pane.css';

/** The names of the panes that are collapsed. */
export const collapsedPanes = signal<readonly string[]>([]);

export function setCollapsed(name: string, isCollapsed: boolean): void {
  const others = collapsedPanes.value.filter((other) => other !== name);
  collapsedPanes.value = isCollapsed ? [...others, name] : others;
}

interface PaneProps {
  readonly name: string;
  readonly title: string;
  readonly summary?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly children: ComponentChildren;
}

export function Pane({ name, title, summary, tools, children }: PaneProps): JSX.Element {
  const isOpen = !collapsedPanes.value.includes(name);
  return (
    <section class={`pane ${name}-pane ${isOpen ? 'open' : 'collapsed'}`} aria-label={title}>
      <div class="pane-header">
        <h2>
          <button aria-expanded={isOpen} onClick={() => setCollapsed(name, isOpen)}>
            <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
            <span class="pane-title">{title}</span>
            <span class="pane-summary">{summary}</span>
          </button>
        </h2>
        {isOpen && tools}
      </div>
      {isOpen && <div class="pane-body">{children}</div>}
    </section>
  );
}
