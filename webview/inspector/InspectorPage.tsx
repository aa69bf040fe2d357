import * as l10n from '@vscode/l10n';
import { computed } from '@preact/signals';
import type { JSX } from 'preact';
import { BytesPane } from '../bytes/BytesPane';
import { DetailsPane } from '../details/DetailsPane';
import { Tooltip } from '../details/Tooltip';
import { Gallery } from '../gallery/Gallery';
import { trouble } from '../host/link';
import { LayoutBar } from '../layout/LayoutBar';
import { PicturePane } from '../picture/PicturePane';
import { Toolbar } from '../picture/Toolbar';
import { Splitter } from '../ui/Splitter';
import { bytesShare, isNarrow, sideShare, stackShare } from './arrangement';
import { connectToHost } from './commands';
import { SidePanes } from './SidePanes';
import { outline } from './state';
import './layout.css';

connectToHost();

const hasNews = computed(() => outline.value !== undefined || trouble.value !== undefined);

export function Page(): JSX.Element | null {
  // Laying out empty panes first would hold up the outline, which is waiting for the page to load.
  if (!hasNews.value) return null;
  const shares = {
    '--side': `${(isNarrow.value ? stackShare : sideShare).value}%`,
    '--bytes': `${bytesShare.value}%`,
  };
  return (
    <>
      <Toolbar />
      <LayoutBar />
      <div class="panes" style={shares}>
        <div class="column main-column">
          <PicturePane />
          {!isNarrow.value && (
            <>
              <Splitter label={l10n.t('Resize the bytes pane')} orientation="horizontal" share={bytesShare} />
              <BytesPane />
            </>
          )}
        </div>
        {isNarrow.value ? (
          <Splitter label={l10n.t('Resize the picture')} orientation="horizontal" share={stackShare} />
        ) : (
          <Splitter label={l10n.t('Resize the side panes')} orientation="vertical" share={sideShare} />
        )}
        <div class="column side-column">
          <SidePanes />
        </div>
      </div>
      <DetailsPane />
      <Tooltip />
      <Gallery />
    </>
  );
}
