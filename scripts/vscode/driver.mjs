// The tests' end of extensions/driver.
import { connect } from 'node:net';
import { join, resolve } from 'node:path';
import { json } from 'node:stream/consumers';

export const DRIVER_EXTENSION = resolve('scripts/vscode/extensions/driver');

/** Calls `action(vscode, argument)` in the extension host. Its source is sent, so it can capture nothing. */
export async function callDriver(profile, action, argument) {
  const socket = connect(join(profile, 'driver.sock'));
  socket.end(JSON.stringify({ source: String(action), argument }));
  const { value, error } = await json(socket);
  if (error) throw new Error(error);
  return value;
}
