import { editorApi, start } from '../host/link';
import { restoreState } from './savedState';

/** The state that this page starts in. */
export const saved = restoreState(editorApi.getState(), start.arrangement);
