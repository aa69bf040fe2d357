import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

const VSCODE = { regex: '^vscode$', message: 'Only src/editor talks to VS Code.' };
const NODE = { regex: '^node:|/node/', message: 'This code also runs in a browser.' };
const layers = (...names) => ({
  regex: `^\\..*/(${names.join('|')})(/|$)`,
  message: 'Imports point one way, towards src/bmp.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

export default defineConfig(
  { ignores: ['dist', 'out', '.cache', '.vscode-test'] },
  js.configs.recommended,
  {
    files: ['test/**', 'scripts/**', '*.mjs'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: { ...globals.node, ...globals.mocha, ...globals.browser } },
  },
  {
    files: ['src/**/*.ts', 'webview/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  forbid(['src/bmp/**'], VSCODE, NODE, layers('editor', 'cli', 'webview', 'protocol')),
  forbid(['src/protocol.ts'], VSCODE, NODE, layers('editor', 'cli', 'webview')),
  forbid(['src/node/**'], VSCODE, layers('editor', 'cli', 'webview', 'protocol')),
  forbid(['src/cli/**'], VSCODE, layers('editor', 'webview', 'protocol')),
  forbid(['src/editor/**'], NODE, layers('cli', 'webview')),
  forbid(['src/editor/desktop/**'], layers('cli', 'webview')),
  forbid(['webview/**'], VSCODE, NODE, layers('editor', 'cli'), {
    regex: '/src/bmp/(?!text$|geometry$)',
    allowTypeImports: true,
    message: 'The webview parses nothing: ask the host.',
  }),
);
