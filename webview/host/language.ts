// Imported first, since tables of messages are translated as their modules load.
import * as l10n from '@vscode/l10n';

const contents = document.getElementById('translations')?.textContent;
if (contents) l10n.config({ contents });
