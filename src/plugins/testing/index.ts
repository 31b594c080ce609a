import type { Plugin } from '../plugin.ts';
import { ava } from './ava.ts';
import { borp } from './borp.ts';
import { c8 } from './c8.ts';
import { cucumber } from './cucumber.ts';
import { cypress } from './cypress.ts';
import { jasmine } from './jasmine.ts';
import { jest } from './jest.ts';
import { karma } from './karma.ts';
import { ladle } from './ladle.ts';
import { mocha } from './mocha.ts';
import { msw } from './msw.ts';
import { nodeTestRunner } from './node-test-runner.ts';
import { nyc } from './nyc.ts';
import { playwright } from './playwright.ts';
import { reactCosmos } from './react-cosmos.ts';
import { rstest } from './rstest.ts';
import { storybook } from './storybook.ts';
import { stryker } from './stryker.ts';
import { tap } from './tap.ts';
import { testcafe } from './testcafe.ts';
import { tsd } from './tsd.ts';
import { tstyche } from './tstyche.ts';
import { vitest } from './vitest.ts';
import { webTestRunner } from './web-test-runner.ts';
import { webdriverio } from './webdriverio.ts';

export const TESTING_PLUGINS: readonly Plugin[] = [
  ava,
  borp,
  c8,
  cucumber,
  cypress,
  jasmine,
  jest,
  karma,
  ladle,
  mocha,
  msw,
  nodeTestRunner,
  nyc,
  playwright,
  reactCosmos,
  rstest,
  storybook,
  stryker,
  tap,
  testcafe,
  tsd,
  tstyche,
  vitest,
  webTestRunner,
  webdriverio,
];
