// The answers to the inspector page's questions about the project's loaders.
import * as vscode from 'vscode';
import type { LoaderRequests } from '../../protocol';
import type { BitmapDocument } from '../document/document';
import type { Handlers } from '../page/pageLink';
import { loaderReport } from './report';
import { chooseProjectLoaders, projectLoaders } from './setting';

export const loaderRequests = (document: BitmapDocument): Handlers<keyof LoaderRequests> => ({
  loaderReport: (_, task) => loaderReport(document.uri, document.current, task),
  chooseLoaders: () => chooseProjectLoaders(document.uri).then(() => undefined),
  convertForLoaders({ id }) {
    const ids = id === undefined ? projectLoaders(document.uri).ids : [id];
    void vscode.commands.executeCommand('bmpInspector.makeItLoad', document.uri, ids);
    return undefined;
  },
});
