import type { JSX } from 'preact';
import { BytesPane } from '../bytes/BytesPane';
import { DetailsPane } from '../details/DetailsPane';
import { Tooltip } from '../details/Tooltip';
import { FieldsPane } from '../fields/FieldsPane';
import { LoadersPane } from '../loaders/LoadersPane';
import { PalettePane } from '../palette/PalettePane';
import { PicturePane } from '../picture/PicturePane';
import { Toolbar } from '../picture/Toolbar';
import { ProblemsPane } from '../problems/ProblemsPane';
import { Splitter } from '../ui/Splitter';
import { connectToHost } from './commands';
import { bytesShare, sideShare, stackShare } from './state';
import './layout.css';

connectToHost();

export function Page(): JSX.Element {
  const shares = {
    '--side': `${sideShare.value}%`,
    '--bytes': `${bytesShare.value}%`,
    '--stack': `${stackShare.value}%`,
  };
  return (
    <>
      <Toolbar />
      <div class="panes" style={shares}>
        <div class="column main-column">
          <PicturePane />
          <Splitter label="Resize the bytes pane" orientation="horizontal" share={bytesShare} />
          <BytesPane />
        </div>
        <Splitter label="Resize the side panes" orientation="vertical" share={sideShare} />
        <Splitter label="Resize the picture" orientation="horizontal" share={stackShare} />
        <div class="column side-column">
          <ProblemsPane />
          <FieldsPane />
          <PalettePane />
          <LoadersPane />
          <DetailsPane />
        </div>
      </div>
      <Tooltip />
    </>
  );
}
