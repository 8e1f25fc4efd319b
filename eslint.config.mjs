import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** Imports point one way, down this list. docs/architecture.md says what each folder is for. */
const ROOMS = [
  'install',
  'repairs',
  'doms',
  'html',
  'delivery',
  'listeners',
  'views',
  'helpers',
  'lists',
  'core',
  'support',
];
const ENTRIES = ['index$', 'install$', 'needed$', 'ponyfill$', 'browser$'];

function restrictImports(files, room, ...more) {
  const above = [...ENTRIES, ...ROOMS.slice(0, ROOMS.indexOf(room))];
  const upward = {
    regex: `^(\\.\\./)+(${above.join('|')})`,
    message: `${room}/ may import only from the folders below it.`,
  };
  return { files, rules: { 'no-restricted-imports': ['error', { patterns: [upward, ...more] }] } };
}

const ONE_DOM = { regex: '(shady|happy)-dom', message: 'Only doms/index.ts may name that DOM.' };

const layers = [
  ...ROOMS.map((room) => restrictImports([`src/${room}/**`], room, ONE_DOM)),
  restrictImports(['src/doms/index.ts'], 'doms'),
];

const forbid = (selector, message) => ({ selector, message });

/** What would make the source shorter, and harder to read. */
const PLAIN_SYNTAX = [
  forbid(
    ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
    'Give each effect a statement of its own.',
  ),
  forbid('SequenceExpression', 'Give each effect a statement of its own.'),
  forbid('TSEnumDeclaration', 'Use an object with named members.'),
  forbid('TSTupleType', 'Use an object with named members.'),
  forbid(
    ':matches(FunctionDeclaration[id.name=/^(is|has|needs|may|can)[A-Z]/], VariableDeclarator[id.name=/^(is|has|needs|may|can)[A-Z]/] > ArrowFunctionExpression) > TSTypeAnnotation > TSUnknownKeyword',
    'A predicate returns a boolean.',
  ),
];

export default [
  { ignores: ['dist', '.cache'] },
  js.configs.recommended,
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['**/*.ts'] })),
  ...layers,
  {
    files: ['src/**'],
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-explicit-any': 'error',
      'no-restricted-syntax': ['error', ...PLAIN_SYNTAX],
      'no-bitwise': 'error',
      'max-lines': ['error', 250],
      'max-lines-per-function': ['error', { max: 40, skipComments: true, skipBlankLines: true }],
      // Spread would pull a helper into the ES5 output, and no prototype here is a bare dictionary.
      'prefer-spread': 'off',
      'no-prototype-builtins': 'off',
      'no-restricted-globals': ['error', { name: 'navigator', message: 'Decide by a probe.' }],
    },
  },
  {
    // The core reads beside the Standard.
    files: ['src/core/**'],
    rules: { 'max-lines-per-function': ['error', 25] },
  },
  { files: ['**/*.js'], languageOptions: { sourceType: 'commonjs' } },
  {
    files: ['**/*.{js,mjs}'],
    languageOptions: { globals: { ...globals.node, ...globals.browser, ...globals.mocha } },
  },
];
