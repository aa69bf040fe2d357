import * as l10n from '@vscode/l10n';
import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { grouped, rangesOverlap } from '../../src/bmp/base';
import type { Field, RegionKind } from '../../src/bmp/format';
import type { Outline, StructureOutline } from '../../src/protocol';
import { fieldCard } from '../details/cards';
import { endHover, hover } from '../details/Tooltip';
import { flagOf } from '../inspector/scans';
import { select, selectedRange } from '../inspector/selection';
import { outline } from '../inspector/state';
import { Icon } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import { FieldRow } from './FieldRow';
import './fields.css';

/** An array of many images starts with only its first groups open. */
const OPEN_GROUPS = 6;

interface GroupProps {
  readonly title: string;
  readonly kind?: RegionKind;
  readonly startsOpen?: boolean;
  readonly holdsSelection?: boolean;
  readonly children: ComponentChildren;
}

function Group({ title, kind, startsOpen = true, holdsSelection, children }: GroupProps): JSX.Element {
  const [isOpen, setOpen] = useState(startsOpen);
  useEffect(() => setOpen((wasOpen) => wasOpen || holdsSelection === true), [holdsSelection]);
  return (
    <div class="group" data-region={kind}>
      <h3>
        <button aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
          <Icon name={isOpen ? 'chevron-down' : 'chevron-right'} />
          {title}
        </button>
      </h3>
      {isOpen && children}
    </div>
  );
}

function StructureGroup({
  structure,
  startsOpen,
}: {
  structure: StructureOutline;
  startsOpen: boolean;
}): JSX.Element {
  const { title, kind, fields } = structure;
  const range = selectedRange.value;
  const isSelected = (field: Field): boolean => range !== undefined && rangesOverlap(field, range);
  return (
    <Group title={title} kind={kind} startsOpen={startsOpen} holdsSelection={fields.some(isSelected)}>
      <Listbox
        label={title}
        class="field-list"
        items={fields}
        isSelected={isSelected}
        onSelect={({ offset, length }) => select({ kind: 'field', offset, length })}
        attributes={(field) => ({
          'data-field': field.name,
          'data-severity': flagOf(field)?.severity,
          onPointerMove: (event) =>
            hover(event, `field ${field.offset}`, () => [fieldCard(field, flagOf(field))]),
          onPointerLeave: endHover,
        })}
      >
        {(field) => <FieldRow field={field} />}
      </Listbox>
    </Group>
  );
}

function Fields({ file }: { file: Outline }): JSX.Element {
  const { structures, derived, profile } = file;
  if (structures.length + derived.length === 0)
    return <p class="note">{l10n.t('This file has no bitmap header.')}</p>;
  return (
    <div class="fields" data-vscode-context='{"webviewSection":"fields"}'>
      {structures.map((structure, place) => (
        <StructureGroup
          key={`${place} ${structure.title}`}
          structure={structure}
          startsOpen={place < OPEN_GROUPS}
        />
      ))}
      {profile && (
        <Group title={profile.label} kind="profile">
          <p class="profile-text">{profile.text || l10n.t('The profile has no description.')}</p>
        </Group>
      )}
      {derived.length > 0 && (
        <Group title={l10n.t('Derived values')} kind="pixels">
          <dl class="derived">
            {derived.map(({ name, value, arithmetic }) => (
              <div key={name} title={arithmetic}>
                <dt>{name}</dt>
                <dd class="mono">{grouped(value)}</dd>
                <dd class="quiet">{arithmetic}</dd>
              </div>
            ))}
          </dl>
        </Group>
      )}
    </div>
  );
}

export function FieldsPane(): JSX.Element {
  return (
    <Pane name="fields" title={l10n.t('Fields')}>
      {outline.value && <Fields file={outline.value} />}
    </Pane>
  );
}
