// Runs the functions that tests send to a socket in the private profile folder. It starts after every
// extension has registered its editors, so its first answer also says that the window is ready.
/* eslint-disable @typescript-eslint/no-require-imports */
const { rmSync } = require('node:fs');
const { createServer } = require('node:net');
const { join } = require('node:path');
const vscode = require('vscode');

async function answer(request) {
  try {
    const { source, argument } = JSON.parse(request);
    return JSON.stringify({ value: await new Function(`return ${source}`)()(vscode, argument) });
  } catch (error) {
    return JSON.stringify({ error: String(error?.stack ?? error) });
  }
}

exports.activate = () => {
  const path = join(process.env.BMP_INSPECTOR_PROFILE, 'driver.sock');
  // A reloaded window takes the socket over.
  rmSync(path, { force: true });
  createServer({ allowHalfOpen: true }, (socket) => {
    let request = '';
    socket.setEncoding('utf8');
    socket.on('data', (chunk) => (request += chunk));
    socket.on('end', async () => socket.end(await answer(request)));
    socket.on('error', () => socket.destroy());
  }).listen(path);
};
