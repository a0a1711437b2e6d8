import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureChromium } from '../scripts/browser.js';
import { findChromium } from '../scripts/chromium.js';
import { ensureDependencies } from '../scripts/dependencies.js';
import { readPlan } from './runner/plan.js';
import { printMachine, printTable, printTargets } from './runner/report.js';
import { sample } from './runner/sample.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const { suites, rounds, build } = await readPlan().catch((error) => {
  console.error(error.message);
  process.exit(2);
});

ensureDependencies(root);
ensureDependencies(fileURLToPath(new URL('.', import.meta.url)));
ensureChromium();
if (build) execSync('npm run --silent build', { cwd: root, stdio: 'inherit' });

// These need the dependencies that were just installed.
const { chromium } = await import('playwright');
const { serve } = await import('./runner/serve.js');

const browser = await chromium.launch({ executablePath: findChromium() });
const site = await serve(suites);
try {
  printMachine(browser);
  for (const suite of suites) {
    for (const measure of suite.measures) {
      const results = await sample({ browser, url: site.url, suite, measure, rounds });
      printTable(`${suite.name}: ${measure.title}`, results);
      const targets = suite.targets.filter((target) => target.measure === measure.name);
      if (!printTargets(targets, results)) process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  await site.close();
}
