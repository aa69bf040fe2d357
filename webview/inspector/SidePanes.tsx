// The tabs beside the picture, or under it in a narrow editor.
import * as l10n from '@vscode/l10n';
import type { JSX } from 'preact';
import { BytesPane } from '../bytes/BytesPane';
import { FieldsPane } from '../fields/FieldsPane';
import { LoadersPane } from '../loaders/LoadersPane';
import { PalettePane } from '../palette/PalettePane';
import { findings } from '../problems/findings';
import { ProblemsPane } from '../problems/ProblemsPane';
import { UnderTab } from '../ui/Pane';
import { Tabs } from '../ui/Tabs';
import type { Tab } from '../ui/Tabs';
import { chosenTab, isNarrow, isTall } from './arrangement';
import type { TabName } from './savedState';
import { outline } from './state';

/** Height that the fields do not need goes to the problems and the palette. */
function FieldsAndMore(): JSX.Element {
  return (
    <>
      <FieldsPane />
      {isTall.value && (
        <UnderTab.Provider value={false}>
          <ProblemsPane />
          {Boolean(outline.value?.palette?.count) && <PalettePane />}
        </UnderTab.Provider>
      )}
    </>
  );
}

export function SidePanes(): JSX.Element {
  const file = outline.value;
  const count = findings.value.length;
  const tabs: Tab<TabName>[] = [{ name: 'fields', title: l10n.t('Fields'), content: <FieldsAndMore /> }];
  if (isNarrow.value) tabs.push({ name: 'bytes', title: l10n.t('Bytes'), content: <BytesPane /> });
  if (file?.palette) tabs.push({ name: 'palette', title: l10n.t('Palette'), content: <PalettePane /> });
  if (file?.structures.length)
    tabs.push({
      name: 'loaders',
      title: l10n.t('Loaders'),
      hint: l10n.t('Will my device load it?'),
      content: <LoadersPane />,
    });
  if (count > 0) tabs.push({ name: 'problems', title: l10n.t('Problems'), count, content: <ProblemsPane /> });
  return (
    <Tabs
      label={l10n.t('Panes')}
      tabs={tabs}
      chosen={chosenTab.value}
      onChoose={(name) => (chosenTab.value = name)}
    />
  );
}
