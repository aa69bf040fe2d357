// A thumbnail on an array's name. Nothing is read until the pointer rests on a name.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { bytesSource, Cancelled, dimensions, Refusal, Task } from '../../bmp/base';
import { guessArray } from '../../bmp/diagnose';
import { arrayAt, readArray } from '../../bmp/format';
import type { SourceArray } from '../../bmp/format';
import { Bitmap, containerName, formatName } from '../../bmp/inspect';
import { loadArtwork } from '../../bmp/write';
import { settleLayout } from '../raw/chosenLayout';
import { keptLayoutOf } from '../raw/keptLayouts';
import type { KeptLayout } from '../raw/keptLayouts';
import { hoverPicture } from './hoverPicture';
import { listDocument, uriOfArray } from './sourceDocuments';

const LANGUAGES = ['c', 'cpp', 'python', 'rust'];
const NAME = /[A-Za-z_]\w*/;

/** Spares the names of functions and plain variables the pass over the whole text. */
const mayNameArray = (name: string, text: string): boolean =>
  new RegExp(String.raw`\b${name}\b\s*([[{:]|[\w ()]{0,80}=\s*([[{("'&]|[\w.]+[("']))`).test(text);

/** Most arrays are tables and not pictures, so a mere guess gets no thumbnail. */
async function bitmapOf(
  array: SourceArray,
  kept: KeptLayout | undefined,
  task: Task,
): Promise<Bitmap | undefined> {
  const source = bytesSource(array.bytes);
  if (array.holdsFile) return Bitmap.open(source);
  if (kept?.layout) return Bitmap.openRaw(source, settleLayout(kept.layout, source.length));
  const guess = (await guessArray(array, task, { count: 1 })).at(0);
  const isPicture = guess && 'layout' in guess && (guess.isConvincing || kept !== undefined);
  return isPicture ? Bitmap.openRaw(source, guess.layout) : undefined;
}

/** Holds no text from the source but inside the link's address, where it is encoded. */
function markdownOf(picture: string, caption: string, uri: vscode.Uri): vscode.MarkdownString {
  const parameters = encodeURIComponent(JSON.stringify([uri.toString()])).replace(/[()]/g, (bracket) =>
    bracket === '(' ? '%28' : '%29',
  );
  const markdown = new vscode.MarkdownString(`![${l10n.t('The array as a picture')}](${picture})\n\n`)
    .appendText(`${caption} · `)
    .appendMarkdown(`[${l10n.t('View as Image')}](command:bmpInspector.viewArray?${parameters})`);
  markdown.isTrusted = { enabledCommands: ['bmpInspector.viewArray'] };
  return markdown;
}

async function hoverAt(
  document: vscode.TextDocument,
  position: vscode.Position,
  memory: vscode.Memento,
  task: Task,
): Promise<vscode.Hover | undefined> {
  const range = document.getWordRangeAtPosition(position, NAME);
  if (!range) return undefined;
  const word = document.getText(range);
  if (!mayNameArray(word, document.getText())) return undefined;
  const listing = await listDocument(document);
  const isDeclared = listing.declarations.some(({ name }) => name === word);
  const declaration = isDeclared ? arrayAt(listing, document.offsetAt(range.start)) : undefined;
  if (!declaration) return undefined;

  const uri = uriOfArray(document.uri, listing, declaration);
  const bitmap = await bitmapOf(
    await readArray(listing, declaration, task),
    keptLayoutOf(memory, uri.toString()),
    task,
  );
  if (!bitmap) return undefined;
  const { colours } = await loadArtwork(bitmap, task);
  const dib = bitmap.file.dibs.at(0);
  const caption = `${dimensions(colours)} · ${dib?.raw ? formatName(dib) : containerName(bitmap.file)}`;
  return new vscode.Hover(markdownOf(await hoverPicture(colours, task), caption, uri), range);
}

export const registerArrayHover = (memory: vscode.Memento): vscode.Disposable =>
  vscode.languages.registerHoverProvider(LANGUAGES, {
    async provideHover(document, position, token) {
      const task = new Task();
      token.onCancellationRequested(() => task.cancel());
      try {
        return await hoverAt(document, position, memory, task);
      } catch (error) {
        // Nobody has asked for a picture here. "View Array as Image" gives the reason to those who do.
        if (error instanceof Refusal || error instanceof Cancelled) return undefined;
        throw error;
      }
    },
  });
