import type { ComponentChildren, JSX } from 'preact';
import './controls.css';
import './icons.css';

export type IconName =
  | ('zoom-in' | 'zoom-out' | 'chevron-down' | 'chevron-right' | 'close' | 'list' | 'grid')
  | ('error' | 'warning' | 'note' | 'pass' | 'eye')
  | ('convert' | 'export' | 'compare' | 'search' | 'up' | 'down' | 'previous' | 'next');

export function Icon({ name, label }: { name: IconName; label?: string }): JSX.Element {
  return (
    <span
      class={`icon icon-${name}`}
      role={label ? 'img' : undefined}
      aria-label={label}
      aria-hidden={!label}
    />
  );
}

interface ToolProps {
  readonly title: string;
  readonly icon?: IconName;
  /** Given for a button that stays on or off. */
  readonly pressed?: boolean;
  readonly onClick: () => void;
  readonly children?: ComponentChildren;
}

/** A quiet button for toolbars. */
export function Tool({ title, icon, pressed, onClick, children }: ToolProps): JSX.Element {
  return (
    <button
      class="tool"
      title={title}
      aria-label={children ? undefined : title}
      aria-pressed={pressed}
      onClick={onClick}
    >
      {icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function Button({ onClick, children }: Pick<ToolProps, 'onClick' | 'children'>): JSX.Element {
  return (
    <button class="button" onClick={onClick}>
      {children}
    </button>
  );
}

interface ChoiceProps<Value> {
  readonly label: string;
  readonly options: readonly (readonly [Value, string])[];
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

export function Select<Value>({ label, options, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <select
      aria-label={label}
      title={label}
      onChange={(event) => onChange(options[event.currentTarget.selectedIndex][0])}
    >
      {options.map(([option, text]) => (
        <option key={text} selected={option === value}>
          {text}
        </option>
      ))}
    </select>
  );
}

/** A few choices side by side. */
export function Switch<Value>({ label, options, value, onChange }: ChoiceProps<Value>): JSX.Element {
  return (
    <span class="switch" role="group" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={text} class="tool" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </span>
  );
}
