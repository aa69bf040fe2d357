import type { ComponentChildren, HTMLAttributes, JSX, TargetedKeyboardEvent } from 'preact';
import { useEffect, useId, useRef } from 'preact/hooks';
import { clamp } from '../../src/bmp/base';
import { ARROWS, consume } from './keys';

interface ListboxProps<Item> {
  readonly label: string;
  readonly class?: string;
  /** The items of a tree may hold links, and say how they nest. */
  readonly isTree?: boolean;
  readonly items: readonly Item[];
  readonly isSelected: (item: Item, index: number) => boolean;
  readonly onSelect: (item: Item, index: number) => void;
  /** Attributes of an item's element. */
  readonly attributes?: (
    item: Item,
    index: number,
  ) => HTMLAttributes<HTMLDivElement> & Record<`data-${string}`, unknown>;
  readonly children: (item: Item, index: number) => ComponentChildren;
}

/** The number of options in the first line: 1 in a list, more in a grid of swatches. */
function columnsOf(list: HTMLElement): number {
  const options = Array.from(list.children) as HTMLElement[];
  return options.filter((option) => option.offsetTop === options[0].offsetTop).length;
}

/** Scrolls the pane alone: `scrollIntoView` would also carry a stacked layout away from the picture. */
function scrollPaneTo(option: Element | null | undefined): void {
  const pane = option?.closest('.pane-body');
  if (!option || !pane) return;
  const { top, bottom } = option.getBoundingClientRect();
  const view = pane.getBoundingClientRect();
  pane.scrollTop += Math.min(top - view.top, Math.max(0, bottom - view.bottom));
}

/** A list with one tab stop, in which arrow keys select, and which keeps its selection in sight. */
export function Listbox<Item>(props: ListboxProps<Item>): JSX.Element {
  const { label, items, isSelected, onSelect, attributes, children } = props;
  const id = useId();
  const list = useRef<HTMLDivElement>(null);
  const active = items.findIndex(isSelected);
  useEffect(() => scrollPaneTo(list.current?.children.item(active)), [active]);

  const onKeyDown = (event: TargetedKeyboardEvent<HTMLDivElement>): void => {
    const arrow = ARROWS[event.key];
    const moved = arrow && (active < 0 ? 0 : active + arrow.x + arrow.y * columnsOf(event.currentTarget));
    const wanted = moved ?? { Home: 0, End: items.length, Enter: active, ' ': active }[event.key];
    if (wanted === undefined || event.target !== event.currentTarget) return;
    consume(event);
    const index = clamp(wanted, 0, items.length - 1);
    onSelect(items[index], index);
  };

  return (
    <div
      ref={list}
      class={props.class}
      role={props.isTree ? 'tree' : 'listbox'}
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={active < 0 ? undefined : `${id}-${active}`}
      onKeyDown={onKeyDown}
    >
      {items.map((item, index) => (
        <div
          key={index}
          id={`${id}-${index}`}
          class="row"
          role={props.isTree ? 'treeitem' : 'option'}
          aria-selected={isSelected(item, index)}
          onClick={() => onSelect(item, index)}
          onContextMenu={() => onSelect(item, index)}
          {...attributes?.(item, index)}
        >
          {children(item, index)}
        </div>
      ))}
    </div>
  );
}
