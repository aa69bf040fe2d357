/* eslint-disable @typescript-eslint/no-require-imports */
const vscode = require('vscode');

/** Agrees to every request, and claims no capability. */
function forgetfulAdapter() {
  const messages = new vscode.EventEmitter();
  return {
    onDidSendMessage: messages.event,
    handleMessage: ({ seq, command }) =>
      messages.fire({ type: 'response', request_seq: seq, command, success: true, body: {} }),
    dispose: () => messages.dispose(),
  };
}

exports.activate = () => {
  vscode.debug.registerDebugAdapterDescriptorFactory('gdb', {
    createDebugAdapterDescriptor: ({ configuration: { adapter } }) =>
      new vscode.DebugAdapterExecutable(adapter[0], adapter.slice(1)),
  });
  vscode.debug.registerDebugAdapterDescriptorFactory('forgetful', {
    createDebugAdapterDescriptor: () => new vscode.DebugAdapterInlineImplementation(forgetfulAdapter()),
  });
};
