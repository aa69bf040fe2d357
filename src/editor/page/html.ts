import type { PageStart } from '../../protocol';
import { language, translations } from '../language';

// The build puts the bundled webview here.
declare const WEBVIEW_SCRIPT: string;
declare const WEBVIEW_STYLE: string;

function translationsElement(): string {
  if (!translations) return '';
  const json = JSON.stringify(translations).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="translations">${json}</script>`;
}

/** Holds nothing from the file or its name: those reach the page only as messages. */
export function pageHtml(start: PageStart): string {
  const nonce = crypto.getRandomValues(new Uint32Array(4)).join('');
  const policy = `default-src 'none'; img-src data:; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'; base-uri 'none'; form-action 'none'`;
  return `<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>BMP Inspector</title>
<style nonce="${nonce}">${WEBVIEW_STYLE}</style>
</head>
<body data-state="loading" data-start="${encodeURIComponent(JSON.stringify(start))}" data-vscode-context='{"preventDefaultContextMenuItems":true}'>
${translationsElement()}
<script nonce="${nonce}">${WEBVIEW_SCRIPT}</script>
</body>
</html>`;
}
