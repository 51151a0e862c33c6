import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';

const sharedFolders = ['element', 'forms', 'overlay', 'list', 'loading', 'icons', 'theme', 'i18n'];

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.cache',
    '**/vendor',
    'storybook-static',
    'src/icons/heroicons',
    'src/cdn/families.ts',
  ]),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' },
  },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }] },
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    rules: {
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.property.name=states][property.name=/^(has|size|forEach|keys|values|entries)$/]',
          message: 'WebKit reads custom states as empty after a garbage collection. Keep the state in a field.',
        },
      ],
    },
  },
  {
    files: sharedFolders.map((folder) => `src/${folder}/**`),
    rules: {
      'no-restricted-imports': [
        'error',
        { patterns: [{ regex: '/(components|adapters)/', message: 'Shared code knows no component or framework.' }] },
      ],
    },
  },
);
