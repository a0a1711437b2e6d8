import { execSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { ensureChromium } from '../scripts/browser.js';
import { findChromium } from '../scripts/chromium.js';
import { ensureDependencies } from '../scripts/dependencies.js';
import { judge } from './runner/judge.js';
import { toMarkdown } from './runner/markdown.js';
import { readPlan } from './runner/plan.js';
import { describeMachine, printTable, printVerdicts } from './runner/report.js';
import { sample } from './runner/sample.js';

const root = fileURLToPath(new URL('..', import.meta.url));

const { suites, rounds, build, markdown } = await readPlan().catch((error) => {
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
  const machine = describeMachine(browser);
  // With --markdown, these tables only show progress, so they stay off stdout.
  const print = markdown ? console.error : console.log;
  print(machine);
  const outcomes = [];
  for (const suite of suites) {
    for (const measure of suite.measures) {
      const results = await sample({ browser, url: site.url, measure, rounds });
      const verdicts = measure.targets.map((target) => judge(target, results));
      printTable(print, `${suite.name}: ${measure.title}`, results);
      printVerdicts(print, verdicts);
      if (verdicts.some(({ isFailure }) => isFailure)) process.exitCode = 1;
      outcomes.push({ suite: suite.name, title: measure.title, results, verdicts });
    }
  }
  if (markdown) console.log(toMarkdown(machine, outcomes));
} finally {
  await browser.close();
  await site.close();
}
