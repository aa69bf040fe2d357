import { runInNode } from './in-node.mjs';

export const runUnitTests = (files, grep) => runInNode(files, { grep, timeout: 120_000, reporter: 'dot' });
