// The page's end of the link to the extension host.
import { signal } from '@preact/signals';
import { dequal } from 'dequal/lite';
import { messageOf } from '../../src/bmp/base';
import { connect } from '../../src/protocol';
import type {
  Answer,
  CameraPosition,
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
export const loaderSettingChanges = signal(0);
/** The request that has last reported progress, until it ends. */
export const longWork = signal<{ name: RequestName; fraction: number; ticket: number }>();

/** The last failure that the user should hear of. */
export const trouble = signal<string>();
/** Where the other side of a diff has put its camera. */
export const otherCamera = signal<{ position?: CameraPosition }>();

type Question = Omit<Answer, 'reply'>;

const underWay = new Map<number, Question & { resolve(reply: unknown): void; onCancel?: () => void }>();
let answersAhead: Answer[] = [];
let commandHandler: ((command: ViewCommand) => void) | undefined;
// A page that is loaded again must not reuse the tickets of its former self.
let nextTicket = Date.now() * 1000;

/** Each answer serves once. After one wrong guess, the others of its name are dropped too. */
function takeAnswerAhead({ name, parameter }: Question): Answer | undefined {
  const found = answersAhead.find((answer) => answer.name === name && dequal(answer.parameter, parameter));
  answersAhead = answersAhead.filter((answer) => (found ? answer !== found : answer.name !== name));
  return found;
}

const host = connect<HostFunctions, PageFunctions>(
  {
    copyPng,
    run: (command) => commandHandler?.(command),
    followCamera: (moved) => (otherCamera.value = moved),
    failed: (message) => (trouble.value = message),
    answersAhead(answers) {
      answersAhead = answers;
      for (const question of underWay.values()) {
        const answer = takeAnswerAhead(question);
        if (answer) question.resolve(answer.reply);
      }
    },
    fileChanged() {
      answersAhead = [];
      fileChanges.value += 1;
    },
    loaderSettingChanged() {
      loaderSettingChanges.value += 1;
    },
    settingsChanged(changed) {
      if (JSON.stringify(changed) !== JSON.stringify(settings.value)) settings.value = changed;
    },
    progress(ticket, fraction) {
      const name = underWay.get(ticket)?.name;
      // A search is what the person is waiting for; otherwise the first to report keeps the place.
      const hasPlace = name?.startsWith('find') === true || (longWork.value?.ticket ?? ticket) === ticket;
      if (name && hasPlace) longWork.value = { name, fraction, ticket };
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

/** The person has stopped a request. */
export function cancel(ticket: number): void {
  underWay.get(ticket)?.onCancel?.();
  void host.cancel.asEvent(ticket);
}

/** Aborting stops the host's work too. `onCancel` hears when it is the person who stops it. */
export async function ask<Name extends RequestName>(
  name: Name,
  parameter: ParameterOf<Name>,
  abort?: AbortSignal,
  onCancel?: () => void,
): Promise<ReplyTo<Name>> {
  const ahead = takeAnswerAhead({ name, parameter });
  if (ahead) return ahead.reply as ReplyTo<Name>;

  const ticket = nextTicket++;
  const stop = (): void => {
    void host.cancel.asEvent(ticket);
  };
  abort?.addEventListener('abort', stop);
  try {
    return (await new Promise<unknown>((resolve, reject) => {
      underWay.set(ticket, { name, parameter, resolve, onCancel });
      host.request(name, parameter, ticket).then(resolve, reject);
    })) as ReplyTo<Name>;
  } finally {
    abort?.removeEventListener('abort', stop);
    underWay.delete(ticket);
    if (longWork.peek()?.ticket === ticket) longWork.value = undefined;
  }
}

/** The message of a failure, or undefined where the work was only cancelled or overtaken by a rewrite. */
export const failureOf = (error: unknown): string | undefined =>
  error instanceof Error && ['Cancelled', 'Rewritten'].includes(error.name) ? undefined : messageOf(error);

export function reportTrouble(error: unknown): void {
  trouble.value = failureOf(error) ?? trouble.peek();
}

window.addEventListener('unhandledrejection', ({ reason }) => reportTrouble(reason));
