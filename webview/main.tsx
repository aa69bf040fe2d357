import './host/language';
import { render } from 'preact';
import { start } from './host/link';
import { keepFontMonospaced } from './ui/monospace';
import './ui/base.css';

// Each page starts asking the host as soon as its modules run, so only the wanted one is loaded.
const PAGES = {
  inspector: () => import('./inspector/InspectorPage'),
  compare: () => import('./compare/ComparePage'),
  export: () => import('./export/ExportPage'),
};
void PAGES[start.page]().then(({ Page }) => {
  keepFontMonospaced();
  render(<Page />, document.body.appendChild(document.createElement('main')));
});
