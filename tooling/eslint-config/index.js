import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const privateImports = {
  group: ['@pso/*/src/**', '@pso/*/dist/**', '../../*/src/**', '**/packages/*/src/**', '**/apps/**'],
  message: 'Use the public exports of another package.',
};
const nodeImports = { group: ['node:*'], message: 'This package also runs in a browser.' };

export function workspaceConfig(root) {
  return defineConfig(
    globalIgnores(['**/dist/', '**/.turbo/', '**/*.generated.ts']),
    js.configs.recommended,
    typescript.configs.recommended,
    { languageOptions: { globals: globals.node }, rules: { eqeqeq: ['error', 'smart'], 'no-eval': 'error' } },
    // `refuseExtraArguments` takes `arguments`, since a rest parameter would show in a factory's public type.
    { rules: { 'prefer-rest-params': 'off' } },
    {
      files: ['{packages,apps,tooling}/*/src/**/*.ts'],
      extends: [typescript.configs.recommendedTypeChecked],
      languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: root } },
      rules: { 'no-restricted-imports': ['error', { patterns: [privateImports] }] },
    },
    { files: ['packages/*/src/**'], rules: { 'no-console': 'error' } },
    {
      files: ['packages/*/src/**'],
      ignores: ['packages/{node,bullmq}/**', 'packages/*/src/node/**'],
      rules: { 'no-restricted-imports': ['error', { patterns: [privateImports, nodeImports] }] },
    },
  );
}
