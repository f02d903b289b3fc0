import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

/** What each folder of src/ may import from the others. */
const LAYERS = {
  catalogue: [],
  engineering: ['catalogue'],
  history: ['catalogue', 'engineering'],
  subprocess: [],
  database: ['catalogue', 'history', 'subprocess'],
  exchange: ['catalogue', 'history', 'subprocess'],
  graphql: ['catalogue', 'engineering', 'history', 'subprocess', 'exchange'],
  server: ['catalogue', 'engineering', 'exchange', 'database', 'graphql'],
  web: [],
};
/** They keep text as text in a spreadsheet, and import nothing, so the pages use them too. */
const GUARDS = 'csv/text-guard|xlsx/escapes';
const PURE = ['catalogue', 'engineering'];
const IGNORED_BY_RUNNER = ['assertions', 'hasAssertions', 'concurrent', 'failing'].map(
  (property) => ({ property, message: 'jest-light-runner ignores it.' }),
);

function layerRule([layer, allowed]) {
  const barred = [...Object.keys(LAYERS), 'cli'].filter(
    (other) => other !== layer && !allowed.includes(other),
  );
  const patterns = [
    { regex: `^(\\.\\./)+(${barred.join('|')})/(?!${GUARDS})`, message: 'Imports point one way.' },
  ];
  if (PURE.includes(layer)) {
    patterns.push({
      regex: '^(?!\\.|fastest-levenshtein$)',
      message: 'The calculation must run without Node, Prisma or GraphQL.',
    });
  }
  return {
    files: [`src/${layer}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default defineConfig(
  { ignores: ['dist', 'coverage', '**/generated'] },
  js.configs.recommended,
  {
    files: ['src/**/*.{ts,tsx}'],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['{test,scripts,prisma}/**/*.{ts,js}'],
    extends: [tseslint.configs.recommended],
    languageOptions: { globals: { console: 'readonly', process: 'readonly', URL: 'readonly' } },
    rules: {
      '@typescript-eslint/no-explicit-any': 'off',
      'no-restricted-properties': ['error', ...IGNORED_BY_RUNNER],
    },
  },
  {
    files: ['**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    // These classes only describe a shape to TypeGraphQL, and are never constructed.
    files: ['src/graphql/**'],
    rules: { '@typescript-eslint/no-unsafe-class-instance-assignment': 'off' },
  },
  Object.entries(LAYERS).map(layerRule),
);
