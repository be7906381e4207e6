import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';
import { boundaries } from './cli/dev/lint-boundaries.js';

const TESTS = ['test/**', '**/*.test.ts', 'vitest.config.ts', 'eslint.config.js'];

export default defineConfig(
  globalIgnores(['dist', 'data', '.cache', '**/generated']),
  js.configs.recommended,
  typescript.configs.recommended,
  { languageOptions: { globals: globals.node } },

  {
    files: ['**/*.{js,ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { boundaries },
    rules: { 'boundaries/imports': 'error', 'boundaries/tables': 'error', eqeqeq: 'error' },
  },

  {
    files: ['admin/**'],
    extends: [reactHooks.configs.flat.recommended],
    languageOptions: { globals: globals.browser },
  },
  { files: ['widget/**'], languageOptions: { globals: globals.browser } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }] } },
);
