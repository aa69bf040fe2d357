// The program that is being debugged, while it is stopped.
import * as l10n from '@vscode/l10n';
import * as vscode from 'vscode';
import { Refusal } from '../../bmp/base';
import type { Debuggee } from './debuggee';

interface AdapterMessage {
  readonly type?: string;
  readonly command?: string;
  readonly body?: {
    readonly supportsReadMemoryRequest?: boolean;
    readonly capabilities?: AdapterMessage['body'];
  };
}

/** The API does not tell an adapter's capabilities. They are known for sessions whose start was seen. */
const readsMemory = new WeakMap<vscode.DebugSession, boolean>();

export const trackCapabilities = (): vscode.Disposable =>
  vscode.debug.registerDebugAdapterTrackerFactory('*', {
    createDebugAdapterTracker: (session) => ({
      onDidSendMessage({ type, command, body }: AdapterMessage) {
        if (type === 'response' && command === 'initialize')
          readsMemory.set(session, body?.supportsReadMemoryRequest === true);
        else if (body?.capabilities?.supportsReadMemoryRequest) readsMemory.set(session, true);
      },
    }),
  });

export interface Stop extends Debuggee {
  readonly session: vscode.DebugSession;
}

/** The frame that is selected in the Call Stack view. */
export function currentStop(): Stop {
  const item = vscode.debug.activeStackItem;
  const session = item?.session ?? vscode.debug.activeDebugSession;
  if (!session)
    throw new Refusal(l10n.t('No program is being debugged. Start one, and stop it at a breakpoint.'));
  if (readsMemory.get(session) === false)
    throw new Refusal(l10n.t('The debug adapter “{0}” cannot read memory.', session.type));
  if (!(item instanceof vscode.DebugStackFrame))
    throw new Refusal(l10n.t('The program is running. Its memory can be read when it stops.'));
  return {
    session,
    frameId: item.frameId,
    request: (command, parameters) => session.customRequest(command, parameters),
  };
}
