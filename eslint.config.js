import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noImportCircles } from './scripts/no-import-circles.js';

/** The places in src/. Each may import only those before it, types included. The page on the architecture explains them. */
const ORDER = [
  ...['base/', 'git/'],
  ...['articles/', 'generators/', 'markup/', 'npf/', 'media/'].map((name) => `content/${name}`),
  'settings',
  ...['tumblr/', 'github/', 'website/'].map((name) => `services/${name}`),
  ...['changes/', 'locate/', 'match/', 'plan/', 'publish/', 'report/'].map((name) => `stages/${name}`),
  ...['agree', 'run', 'action', 'cli/'],
];

const importsOneWay = ORDER.map((place, index) => {
  // From inside its group, a folder is named without the group.
  const later = ORDER.slice(index + 1).map((name) =>
    name.endsWith('/') ? name.replace(/^\w+\/(?=.)/, '($&)?') : `${name}.js`,
  );
  // esquery ends a pattern at the first slash, even an escaped one.
  const toLater = `^${place.endsWith('/') ? '([.][.]/)+' : '[.]/'}(${later.join('|') || '$'})`.replaceAll('/', '\\x2f');
  const message = `${place} may not import what comes after it in eslint.config.js.`;
  const mayUseToolkit = place === 'action' || place === 'services/github/';
  return {
    files: [place.endsWith('/') ? `src/${place}**/*.ts` : `src/${place}.ts`],
    rules: {
      'no-restricted-syntax': ['error', { selector: `[source.value=/${toLater}/]`, message }],
      'no-restricted-imports': ['error', { patterns: mayUseToolkit ? [] : ['@actions/*'] }],
    },
  };
});

export default defineConfig(
  { ignores: ['dist/'] },
  js.configs.recommended,
  ts.configs.recommended,
  {
    files: ['src/**/*.ts'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: { local: { rules: { 'no-import-circles': noImportCircles } } },
    rules: {
      'local/no-import-circles': 'error',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/switch-exhaustiveness-check': ['error', { considerDefaultExhaustiveForUnions: true }],
    },
  },
  importsOneWay,
);
