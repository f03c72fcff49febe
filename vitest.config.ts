import { fileURLToPath } from 'node:url';
import { defineConfig, type TestProjectConfiguration, type TestUserConfig } from 'vitest/config';

const ENTRY_POINTS = {
  reiterable: 'reference',
  'reiterable/async': 'reference/async',
  'reiterable/check': 'check',
  'reiterable/eslint': 'eslint',
};

const SPEC_TESTS = {
  include: ['spec-tests/**/*.test.ts'],
  exclude: ['spec-tests/{site,package}/**', '**/node_modules/**'],
};

const project = (name: string, test: TestUserConfig): TestProjectConfiguration => ({
  extends: true,
  test: { name, ...test },
});

// Stryker has no way to name a project, so it is known by its variable.
const byDefault: TestUserConfig = {
  project: process.env.STRYKER_MUTATOR_WORKER ? ['mutation'] : ['unit', 'spec'],
};

export default defineConfig({
  resolve: {
    alias: Object.entries(ENTRY_POINTS).map(([name, folder]) => ({
      find: new RegExp(`^${name}$`),
      replacement: fileURLToPath(new URL(`src/${folder}/index.ts`, import.meta.url)),
    })),
  },
  test: {
    ...byDefault,
    // The drift guard matches a region to its test by line, and a test must assert.
    includeTaskLocation: true,
    expect: { requireAssertions: true },
    // There are many small files. Sharing workers saves most of their start-up time.
    isolate: false,
    maxWorkers: '100%',
    testTimeout: 60_000,
    hookTimeout: 120_000,
    projects: [
      project('unit', { include: ['src/**/*.test.ts'] }),
      project('spec', SPEC_TESTS),
      project('mutation', {
        include: ['src/reference/**/*.test.ts'],
        // Instrumented code makes these take minutes.
        exclude: ['src/reference/scale.test.ts'],
      }),
      project('browser', {
        include: ['spec-tests/site/**/*.test.ts'],
        globalSetup: 'spec-tests/site/setup.ts',
        expect: { poll: { timeout: 15_000 } },
        isolate: true,
        maxWorkers: 2,
        testTimeout: 180_000,
        hookTimeout: 180_000,
      }),
      project('package', {
        include: ['spec-tests/package/**/*.test.ts'],
        // An install from git first installs every dev dependency.
        testTimeout: 900_000,
        hookTimeout: 900_000,
      }),
    ],
  },
});
