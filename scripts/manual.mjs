// Builds the two forms of the manual that the VSIX holds, from the READMEs and docs/.
// With --check it fails on a link that leads nowhere.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './bundle.mjs';

const LINK = /(!?)\[([^\]]*)\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g;
const HEADING_OR_CODE = /^```.*?^```|^(#+) ([^\n]*)/gms;

const pagesIn = (folder, pattern) =>
  readdirSync(join(root, folder))
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => [name, readFileSync(join(root, folder, name), 'utf8')]);

const pages = new Map([...pagesIn('.', /^README.*\.md$/), ...pagesIn('docs', /\.md$/)]);

const slugOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');

const slugsOf = (text) =>
  [...text.matchAll(HEADING_OR_CODE)].flatMap(([, level, heading]) => (level ? slugOf(heading) : []));

const deadLinks = new Set();

/** Calls `change` for each picture and each link. */
function withLinks(name, change) {
  return pages.get(name).replace(LINK, (link, mark, label, path, fragment) => {
    if (mark) return change.picture(label, basename(path));
    const page = basename(path) || name;
    if (!pages.has(page) || (fragment && !slugsOf(pages.get(page)).includes(fragment)))
      deadLinks.add(`${name}: ${link} leads to no page or heading of the manual.`);
    return change.link(label, page, fragment);
  });
}

/** The Markdown preview loads pictures only from a page's own folder and below, so all pages share one. */
function writePreviewPages(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const name of pages.keys()) {
    const text = withLinks(name, {
      picture(label, file) {
        cpSync(join(root, 'media/screenshots', file), join(folder, file));
        return `![${label}](${file})`;
      },
      link: (label, page, fragment) => `[${label}](${page}${fragment ? `#${fragment}` : ''})`,
    });
    writeFileSync(join(folder, name), text);
  }
}

const anchorOf = (page, fragment) =>
  [page.replace(/\.md$/, '').replace('.', '-').toLowerCase(), fragment ?? []].flat().join('--');

/** The details page takes pictures only from the web, and follows no link to a file. So it is one page of text. */
function detailsPage() {
  const linked = [...pages.get('README.md').matchAll(LINK)].map(([, , , path]) => basename(path));
  const inOrder = new Set([
    'README.md',
    ...linked.filter((name) => pages.has(name) && !name.startsWith('README')),
    ...pages.keys(),
  ]);
  const sections = [...inOrder].map((name) => {
    const text = withLinks(name, {
      picture: () => '',
      link: (label, page, fragment) => `[${label}](#${anchorOf(page, fragment)})`,
    });
    return text.replace(HEADING_OR_CODE, (whole, level, heading) => {
      if (!level) return whole;
      return `${level} <a id="${anchorOf(name, level === '#' ? undefined : slugOf(heading))}"></a>${heading}`;
    });
  });
  return sections.join('\n');
}

writePreviewPages(join(root, 'dist/manual'));
writeFileSync(join(root, 'dist/details.md'), detailsPage());
for (const link of deadLinks) console.error(link);
if (process.argv.includes('--check') && deadLinks.size > 0) process.exitCode = 1;
