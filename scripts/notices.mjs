// The licence notices of the packages that end up in dist/.
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { root } from './bundle.mjs';

/** Code inside a package that the package's own licence file does not cover. */
const ALSO_INSIDE = {
  'lcms-wasm': 'It holds Little CMS, Copyright (c) 1998-2023 Marti Maria Saguer, under the same MIT terms.',
  '@jsquash/jpeg': 'This software is based in part on the work of the Independent JPEG Group.',
  'jpeg-js':
    'Its decoder is Copyright 2011 notmasteryet, under the Apache License 2.0 (https://www.apache.org/licenses/LICENSE-2.0).\n' +
    'Its encoder is Copyright (c) 2008 Adobe Systems Incorporated, under the BSD terms below.',
};

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(root, folder, 'package.json'), 'utf8'));
  // The jSquash packages keep the licences of their compiled codecs beside them.
  const places = name.startsWith('@jsquash/') ? ['.', 'codec'] : ['.'];
  const texts = places
    .flatMap((place) => readdirSync(join(root, folder, place)).map((file) => join(place, file)))
    .filter((file) => /^(licen[cs]e|notice)/i.test(basename(file)))
    .map((file) => readFileSync(join(root, folder, file), 'utf8').trim());
  return [`${name} ${version} (${license})`, ALSO_INSIDE[name], ...texts].filter(Boolean).join('\n\n');
}

export function noticesFor(inputs) {
  const folders = [...inputs].flatMap((input) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(input)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map(noticeOf);
  return `${['BMP Inspector bundles the following packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
