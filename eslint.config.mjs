import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way, down this list. docs/architecture.md says what each folder is for. */
const FOLDERS = ['patches', 'probes', 'helpers', 'dispatch', 'hosts', 'core', 'support'];

const layers = FOLDERS.map((folder, index) => ({
  files: [`src/${folder}/**`],
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${['index$', 'install$', 'ponyfill$', 'browser$', ...FOLDERS.slice(0, index)].join('|')})`,
            message: `${folder}/ may import only from the folders below it.`,
          },
        ],
      },
    ],
  },
}));

export default [
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  ...layers,
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      // Spread would pull a helper into the ES5 output, and no prototype here is a bare dictionary.
      'prefer-spread': 'off',
      'no-prototype-builtins': 'off',
      'no-restricted-globals': ['error', { name: 'navigator', message: 'Decide by a probe.' }],
    },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
];
