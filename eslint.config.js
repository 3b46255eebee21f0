import js from '@eslint/js';
import figma from '@figma/eslint-plugin-figma-plugins';
import globals from 'globals';
import ts from 'typescript-eslint';

/** Keeps one part of `src` from importing the named parts and packages. */
function boundary(part, parts, packages = []) {
  const patterns = [
    {
      regex: `^(\\.\\./)+(${parts.join('|')})/`,
      message: `src/${part} must not depend on that part.`,
    },
    ...packages.map((regex) => ({
      regex,
      message: `src/${part} does not run where that module exists.`,
    })),
  ];
  return {
    files: [`src/${part}/**`],
    rules: { 'no-restricted-imports': ['error', { patterns }] },
  };
}

export default ts.config(
  { ignores: ['build', '**/*.d.css.ts'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['*.js', 'scripts/**', 'bench/**'],
    languageOptions: { globals: globals.node },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true },
      ],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'no-nested-ternary': 'error',
    },
  },
  {
    files: ['src/main/**/*.ts'],
    plugins: { '@figma/figma-plugins': figma },
    rules: figma.configs.recommended.rules,
  },
  {
    files: ['src/{core,ui,cli}/**'],
    rules: { 'no-restricted-globals': ['error', 'figma'] },
  },
  boundary(
    'core',
    ['main', 'ui', 'simulator', 'cli'],
    ['^node:', '^preact', '^@create-figma-plugin/'],
  ),
  boundary('main', ['ui', 'simulator', 'cli'], ['^node:', '^preact', '^zod$']),
  boundary('ui', ['main', 'simulator', 'cli'], ['^node:']),
  boundary('simulator', ['main', 'ui', 'cli']),
  boundary('cli', ['main', 'ui']),
);
