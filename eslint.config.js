import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', 'e2e/**', 'testing/**', 'conformance/**', '*.config.ts'];
const METRIC = '(k?m[²³]?|ha)([^\\w’]|$)';
/** Text in which a metric unit follows a figure, or a comma as in a column's heading. */
const FIXED_UNITS = [
  `JSXText[value=/(^|[\\d,\\n]|per) +${METRIC}/]`,
  `TemplateElement[value.raw=/(^|[\\d,]|per) ${METRIC}/]`,
  `Literal[value=/[\\d,] ${METRIC}/]`,
];

export default defineConfig(
  globalIgnores(['.next', 'dist', 'next-env.d.ts', '**/generated', 'test-results']),
  js.configs.recommended,
  typescript.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: TESTS,
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['app/**'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['app/**'],
    ignores: TESTS,
    rules: {
      'no-restricted-syntax': [
        'error',
        {
          selector: `:matches(${FIXED_UNITS})`,
          message: 'People choose their units. Word this with useUnits().',
        },
      ],
    },
  },
);
