import { editorApi, start } from '../host/link';
import { restoreState } from './savedState';

export const isNewView = editorApi.getState() === undefined;

/** The state that this page starts in. */
export const saved = restoreState(editorApi.getState(), start.arrangement);
