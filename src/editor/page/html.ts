import type { PageStart } from '../../protocol';
import { language, translations } from '../language';

// The build puts the bundled webview here, and the digests by which the policy allows it.
declare const WEBVIEW_SCRIPT: string;
declare const WEBVIEW_SCRIPT_DIGEST: string;
declare const WEBVIEW_STYLE: string;
declare const WEBVIEW_STYLE_DIGEST: string;

const POLICY = `default-src 'none'; img-src data:; style-src '${WEBVIEW_STYLE_DIGEST}'; script-src '${WEBVIEW_SCRIPT_DIGEST}'; base-uri 'none'; form-action 'none'`;

function translationsElement(): string {
  if (!translations) return '';
  const json = JSON.stringify(translations).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="translations">${json}</script>`;
}

/**
 * Holds nothing from the file or its name: those reach the page only as messages.
 * V8 reuses the last page's compiled script only if its nonce and base address are the same too.
 * Hence a digest in place of a nonce, and a fixed base, which must come before the policy that forbids any.
 */
export function pageHtml(start: PageStart): string {
  return `<!DOCTYPE html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<base href="about:blank">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>BMP Inspector</title>
<style>${WEBVIEW_STYLE}</style>
</head>
<body data-state="loading" data-start="${encodeURIComponent(JSON.stringify(start))}" data-vscode-context='{"preventDefaultContextMenuItems":true}'>
${translationsElement()}
<script>${WEBVIEW_SCRIPT}</script>
</body>
</html>`;
}
