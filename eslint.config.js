import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layout } from './scripts/lint/layout.js';

const PRIVATE = { regex: '/private/', message: 'Use the public API of a dependency.' };
const BARREL = {
  regex: '^react-aria(-components)?$',
  message: 'Import by subpath: the barrel is slow to load.',
};
const REACT = { regex: '^(react|@react-)', message: 'The model has no React.' };
const CSS = { regex: '\\.css$', message: 'Styles belong to components.' };

const forbidImports = (...patterns) => ['error', { patterns: [PRIVATE, BARREL, ...patterns] }];
const browserOnly = Object.keys(globals.browser).filter((name) => !(name in globals.node));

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
    plugins: { layout },
    rules: {
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'layout/layers': 'error',
      'layout/no-circles': 'error',
      'layout/families': 'error',
      'no-restricted-imports': forbidImports(),
    },
  },
  {
    files: ['src/{engine,model}/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-imports': forbidImports(CSS),
      'no-restricted-syntax': [
        'error',
        { selector: 'JSXElement, JSXFragment', message: 'Markup belongs to components.' },
      ],
    },
  },
  {
    files: ['src/model/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-imports': forbidImports(CSS, REACT),
      'no-restricted-globals': ['error', 'navigator', ...browserOnly],
    },
  },
);
