import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** The layers of src/bmp. Each may import only those before it. */
const LAYERS = ['base', 'format', 'decode', 'inspect', 'write', 'diagnose', 'loaders'];

const VSCODE = { regex: '^vscode$', message: 'Only src/editor talks to VS Code.' };
const NODE = { regex: '^node:|/node/', message: 'This code also runs in a browser.' };
const DOOR_MESSAGE = "Import from the layer's door, its index.ts.";
const PAST_A_DOOR = { regex: `/bmp/(${LAYERS.join('|')})/`, message: DOOR_MESSAGE };

const folders = (...names) => ({
  regex: `^\\..*/(${names.join('|')})(/|$)`,
  message: 'Imports point one way, towards src/bmp.',
});
const forbid = (files, ...patterns) => ({
  files,
  rules: { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] },
});

function layerRules(layer, position) {
  const sibling = (names) => `^(\\.\\./)+(bmp/)?(${names.join('|')})`;
  const [below, above] = [LAYERS.slice(0, position), LAYERS.slice(position + 1)];
  const patterns = [VSCODE, NODE, folders('editor', 'cli', 'webview', 'protocol')];
  if (below.length > 0) patterns.push({ regex: `${sibling(below)}/`, message: DOOR_MESSAGE });
  if (above.length > 0) {
    patterns.push({ regex: `${sibling(above)}(/|$)`, message: `${layer} imports only the layers below it.` });
  }
  // A layer's tests may look inside it, and inside no other.
  const others = LAYERS.filter((other) => other !== layer);
  return [
    forbid([`src/bmp/${layer}/**`], ...patterns),
    forbid([`test/unit/${layer}/**`], { regex: `/bmp/(${others.join('|')})/`, message: DOOR_MESSAGE }),
  ];
}

const LINE_SAVERS = [
  {
    selector:
      'ObjectExpression > SpreadElement > ObjectExpression, ArrayExpression > SpreadElement > ArrayExpression',
    message: 'Write the members out.',
  },
  {
    selector: ':matches(ArrowFunctionExpression, ReturnStatement) > UnaryExpression[operator="void"]',
    message: 'Use a block.',
  },
];

const UNTRANSLATABLE = [
  {
    selector:
      'CallExpression[callee.object.name="l10n"][callee.property.name="t"] > .arguments:first-child:not(Literal)',
    message: 'A message is one literal, with placeholders.',
  },
  { selector: 'JSXText[value=/[A-Za-z]{2}/]', message: 'Put words in l10n.t.' },
];

export default defineConfig(
  { ignores: ['dist', 'out', '.cache', '.vscode-test'] },
  js.configs.recommended,
  { rules: { 'no-restricted-syntax': ['error', ...LINE_SAVERS, ...UNTRANSLATABLE] } },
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
  forbid(['test/**/*.ts'], PAST_A_DOOR),
  LAYERS.flatMap(layerRules),
  forbid(['src/*.ts'], PAST_A_DOOR, VSCODE, NODE, folders('editor', 'cli', 'webview')),
  forbid(['src/node/**'], PAST_A_DOOR, VSCODE, folders('editor', 'cli', 'webview', 'protocol')),
  forbid(['src/cli/**'], PAST_A_DOOR, VSCODE, folders('editor', 'webview', 'protocol')),
  forbid(['src/editor/**'], PAST_A_DOOR, NODE, folders('cli', 'webview')),
  forbid(['src/editor/desktop/**'], PAST_A_DOOR, folders('cli', 'webview')),
  forbid(['webview/**'], PAST_A_DOOR, VSCODE, NODE, folders('editor', 'cli'), {
    regex: '/src/bmp/(?!base$)',
    allowTypeImports: true,
    message: 'The webview parses nothing: ask the host.',
  }),
);
