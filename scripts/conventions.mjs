// The lint rules that span files or concern Markdown.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './bundle.mjs';

const filesIn = (folders, pattern) =>
  folders.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: folder !== '.' })
      .filter((name) => pattern.test(name))
      .map((name) => join(folder, name)),
  );

const textOf = (file) => readFileSync(join(root, file), 'utf8');

function* repeatedTypeNames() {
  const homes = new Map();
  for (const file of filesIn(['src', 'webview'], /\.tsx?$/)) {
    for (const [, name] of textOf(file).matchAll(
      /^export (?:abstract )?(?:interface|type|class|enum) (\w+)/gm,
    )) {
      if (homes.has(name)) yield `${file}: ${homes.get(name)} also exports a type named ${name}.`;
      homes.set(name, file);
    }
  }
}

function* paddedTables() {
  for (const file of filesIn(['.', 'docs', 'media'], /\.md$/)) {
    const prose = textOf(file).replace(/^```.*?^```/gms, '');
    if (/^\|.*(\S {2,}\||\| {2,}\S|-{4,})/m.test(prose)) yield `${file}: Do not pad a table's cells.`;
  }
}

const complaints = [...repeatedTypeNames(), ...paddedTables()];
for (const complaint of complaints) console.error(complaint);
process.exitCode = complaints.length > 0 ? 1 : 0;
