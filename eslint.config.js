import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const PRIVATE = { regex: '/private/', message: 'Use the public API of a dependency.' };

/** Imports point one way: components → slots, theme, intl, interactions → model. */
const layer = (files, ...patterns) => ({
  files,
  rules: { 'no-restricted-imports': ['error', { patterns: [PRIVATE, ...patterns] }] },
});

export default defineConfig(
  globalIgnores(['**/dist', 'storybook-static', 'test-results']),
  js.configs.recommended,
  ts.configs.recommended,
  reactHooks.configs.flat.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'error' },
  },
  layer(['src/**/*.{ts,tsx}']),
  layer(['src/{slots,theme,intl,interactions}/**/*.{ts,tsx}'], {
    regex: '/components/|/index\\.js$',
    message: 'Only components may import components.',
  }),
  layer(['src/model/**/*.ts'], {
    regex: '^react|/(components|slots|theme|intl|interactions)/|/index\\.js$',
    message: 'The model is plain TypeScript and imports no other layer.',
  }),
  {
    files: ['src/model/**/*.ts'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document', 'navigator'] },
  },
);
