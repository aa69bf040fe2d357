// The page's end of the link to the extension host.
import { signal } from '@preact/signals';
import { connect } from '../../src/protocol';
import type {
  HostFunctions,
  PageFunctions,
  PageStart,
  ParameterOf,
  ReplyTo,
  RequestName,
  ViewCommand,
} from '../../src/protocol';
import { copyPng } from './clipboard';

export const editorApi = acquireVsCodeApi();
export const start = JSON.parse(decodeURIComponent(document.body.dataset.start ?? '')) as PageStart;
export const settings = signal(start.settings);
/** Goes up each time that the file is rewritten. */
export const fileChanges = signal(0);
/** The request that has last reported progress, until it ends. */
export const longWork = signal<{ name: RequestName; fraction: number; ticket: number }>();

const underWay = new Map<number, RequestName>();
let commandHandler: ((command: ViewCommand) => void) | undefined;
// A page that is loaded again must not reuse the tickets of its former self.
let nextTicket = Date.now() * 1000;

const host = connect<HostFunctions, PageFunctions>(
  {
    copyPng,
    run: (command) => commandHandler?.(command),
    fileChanged: () => (fileChanges.value += 1),
    settingsChanged(changed) {
      if (JSON.stringify(changed) !== JSON.stringify(settings.value)) settings.value = changed;
    },
    progress(ticket, fraction) {
      const name = underWay.get(ticket);
      if (name && (longWork.value?.ticket ?? ticket) === ticket) longWork.value = { name, fraction, ticket };
    },
  },
  {
    post: (message) => editorApi.postMessage(message),
    on: (listener) => window.addEventListener('message', (event) => listener(event.data)),
  },
);
void host.ready.asEvent();

export function onCommand(handler: (command: ViewCommand) => void): void {
  commandHandler = handler;
}

export const cancel = (ticket: number): void => void host.cancel.asEvent(ticket);

/** Aborting stops the host's work too. */
export async function ask<Name extends RequestName>(
  name: Name,
  parameter: ParameterOf<Name>,
  abort?: AbortSignal,
): Promise<ReplyTo<Name>> {
  const ticket = nextTicket++;
  const stop = (): void => cancel(ticket);
  underWay.set(ticket, name);
  abort?.addEventListener('abort', stop);
  try {
    return (await host.request(name, parameter, ticket)) as ReplyTo<Name>;
  } finally {
    abort?.removeEventListener('abort', stop);
    underWay.delete(ticket);
    if (longWork.peek()?.ticket === ticket) longWork.value = undefined;
  }
}

/** The message of a request's failure, or undefined where it was only cancelled. */
export const failureOf = (error: unknown): string | undefined =>
  error instanceof Error && error.name !== 'Cancelled' ? error.message : undefined;
