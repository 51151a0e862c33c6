import js from '@eslint/js';
import { configs as lit } from 'eslint-plugin-lit';
import { configs as wc } from 'eslint-plugin-wc';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import ts from 'typescript-eslint';
import { layersRule } from './scripts/eslint-layers.js';

export default defineConfig(
  globalIgnores([
    '**/dist',
    '**/.cache',
    '**/vendor',
    'storybook-static',
    'test/servers/built',
    'src/icons/heroicons',
    'src/{classes,families,cdn/family-table,i18n/keys}.ts',
  ]),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: { eqeqeq: ['error', 'always', { null: 'ignore' }], 'prefer-const': 'error' },
  },
  { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
  { files: ['test/**'], languageOptions: { globals: globals.mocha } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [ts.configs.recommended],
    rules: { '@typescript-eslint/no-empty-object-type': ['error', { allowInterfaces: 'with-single-extends' }] },
  },
  {
    files: ['src/**/*.ts'],
    extends: [lit['flat/recommended'], wc['flat/recommended']],
    plugins: { flux: { rules: { layers: layersRule } } },
    rules: {
      'flux/layers': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_' }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            'MemberExpression[object.property.name=states][property.name=/^(has|size|forEach|keys|values|entries)$/]',
          message: 'WebKit reads custom states as empty after a garbage collection. Keep the state in a field.',
        },
        {
          // A mixin's type is that of the class inside it, which cannot be written.
          selector:
            ':matches(FunctionDeclaration:not([params.0.name=Base]), ExportNamedDeclaration > * > VariableDeclarator:not([id.typeAnnotation]) > ArrowFunctionExpression):not([returnType])',
          message: 'Write the return type.',
        },
        {
          selector: 'MethodDefinition:not([kind=constructor], [kind=set]) > FunctionExpression:not([returnType])',
          message: 'Write the return type.',
        },
        {
          selector: 'MethodDefinition[key.name=/^(willUpdate|updated|firstUpdated)$/]',
          message: "That is for a user's subclass. Use $beforeRender, $afterRender or $afterFirstRender.",
        },
        {
          selector: 'ImportExpression:not(NewExpression[callee.name=LateCode] ImportExpression)[source.type=Literal]',
          message: 'Fetch late code through a LateCode, which tries again after a failure.',
        },
      ],
    },
  },
);
