// Imported first, since tables of messages are translated as their modules load.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';

/** Undefined in English, and in any language for which there is no translation. */
export const translations = Object.keys(vscode.l10n.bundle ?? {}).length > 0 ? vscode.l10n.bundle : undefined;

/** The language of the messages, as a tag. It also picks the forms of Chinese characters. */
export const language = translations ? vscode.env.language : 'en';

if (translations) l10n.config({ contents: translations });
