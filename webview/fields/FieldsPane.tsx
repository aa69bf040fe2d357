import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { grouped, hex, hexBytes, rangesOverlap } from '../../src/bmp/base';
import type { Field, RegionKind } from '../../src/bmp/format';
import type { Outline, StructureOutline } from '../../src/protocol';
import { select, selectedRange } from '../inspector/selection';
import { outline } from '../inspector/state';
import { Icon } from '../ui/controls';
import { Listbox } from '../ui/Listbox';
import { Pane } from '../ui/Pane';
import './fields.css';

/** An array of many images starts with only its first groups open. */
const OPEN_GROUPS = 6;
const SHOWN_BYTES = 4;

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

/** A mask's bits, highest first. */
function MaskDiagram({ mask, field }: { mask: number; field: Field }): JSX.Element {
  const bits = mask < 2 ** 16 && outline.value?.layout?.bitCount === 16 ? 16 : 32;
  const letter = field.channel?.[0].toUpperCase();
  return (
    <span
      class="mask mono"
      data-channel={field.channel}
      role="img"
      aria-label={mask.toString(2).padStart(bits, '0')}
    >
      {Array.from({ length: bits }, (_, place) =>
        (mask >>> (bits - 1 - place)) & 1 ? <b key={place}>{letter}</b> : <i key={place} />,
      )}
    </span>
  );
}

function FieldRow({ field }: { field: Field }): JSX.Element {
  const { offset, name, type, bytes, value, meaning } = field;
  const isLong = bytes.length > SHOWN_BYTES;
  return (
    <>
      <span class="field-offset mono quiet">{hex(offset)}</span>
      <span class="field-name mono">
        {name} <span class="field-type quiet">{type}</span>
      </span>
      <span class="field-value mono">
        {value} <span class="quiet">{field.hex}</span>
      </span>
      <span class="field-meaning">{meaning}</span>
      <span class="field-raw mono quiet">
        {isLong ? `${hexBytes(bytes.slice(0, SHOWN_BYTES - 1))} …` : hexBytes(bytes)}
      </span>
      {field.channel && value ? <MaskDiagram mask={value} field={field} /> : null}
    </>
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
        attributes={({ name }) => ({ 'data-field': name })}
      >
        {(field) => <FieldRow field={field} />}
      </Listbox>
    </Group>
  );
}

function Fields({ file }: { file: Outline }): JSX.Element {
  const { structures, derived, profile } = file;
  if (structures.length === 0) return <p class="note">This file has no bitmap header.</p>;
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
          <p class="profile-text">{profile.text || 'It has no description.'}</p>
        </Group>
      )}
      {derived.length > 0 && (
        <Group title="Derived values" kind="pixels">
          <dl class="derived">
            {derived.map(({ name, value, arithmetic }) => (
              <div key={name}>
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
    <Pane name="fields" title="Fields">
      {outline.value && <Fields file={outline.value} />}
    </Pane>
  );
}
