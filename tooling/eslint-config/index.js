import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import typescript from 'typescript-eslint';

const privateImports = {
  group: ['@pso/*/src/**', '@pso/*/dist/**', '../../*/src/**', '**/packages/*/src/**', '**/apps/**'],
  message: 'Use the public exports of another package.',
};
const nodeImports = { group: ['node:*'], message: 'This package also runs in a browser.' };

const hiddenImport = {
  selector: 'TSImportType[source.value=/^[.]/]',
  message: 'Use `import type`, which the check for cycles can see.',
};
/** Squares and constant powers of 2 are exact everywhere. */
const enginePower = {
  selector: [
    "BinaryExpression[operator='**']:not([right.value=2], [left.value=2][right.type='Literal'], [left.value=2][right.argument.type='Literal'])",
    "AssignmentExpression[operator='**=']",
    "MemberExpression[object.name='Math'][property.name='pow']",
  ].join(),
  message: 'Its last digit differs between versions of Node, and so would a run. Use `power` of @pso/numerics.',
};

/** Forbids import cycles, also those of types alone. Our sources import a `.ts` file by the name of its `.js`. */
const noCycles = {
  files: ['{packages,apps,tooling}/*/src/**/*.{ts,js}'],
  plugins: { 'import-x': importX },
  settings: {
    'import-x/extensions': ['.ts', '.js'],
    'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
  },
  rules: {
    'import-x/no-cycle': ['error', { includeTypes: true, ignoreExternal: true }],
    'no-restricted-syntax': ['error', hiddenImport],
  },
};

export function workspaceConfig(root) {
  return defineConfig(
    globalIgnores(['**/dist/', '**/.turbo/', '**/*.generated.ts', '**/test/fixtures/releases/']),
    js.configs.recommended,
    typescript.configs.recommended,
    { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'], 'no-eval': 'error' } },
    {
      files: ['{packages,apps,tooling}/*/src/**/*.ts'],
      extends: [typescript.configs.recommendedTypeChecked],
      languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: root } },
      rules: { 'no-restricted-imports': ['error', { patterns: [privateImports] }] },
    },
    // `refuseExtraArguments` takes `arguments`, since a rest parameter would show in a factory's public type.
    { rules: { 'prefer-rest-params': 'off' } },
    noCycles,
    {
      files: ['packages/*/src/**'],
      ignores: ['packages/report/**'],
      rules: { 'no-restricted-syntax': ['error', hiddenImport, enginePower] },
    },
    { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
    {
      files: ['packages/*/src/**'],
      ignores: ['packages/{node,bullmq,job,table}/**', 'packages/*/src/node/**'],
      rules: { 'no-restricted-imports': ['error', { patterns: [privateImports, nodeImports] }] },
    },
  );
}
