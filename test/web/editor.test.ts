import { describeEditorInHost, eventually } from '../support/vscodeApi';

describe('the extension, in the web worker host', () => {
  it('is tested without Node', () =>
    eventually(() => typeof globalThis.process?.versions?.node, 'undefined'));

  describeEditorInHost('web-test');
});
