import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { assertKnown, namesOf } from './names.js';

const SUITES = new URL('../suites/', import.meta.url);

/** Loads every suite. Each measure gets its targets and its rows, by default one per contender. */
export function loadSuites() {
  const folders = readdirSync(SUITES, { withFileTypes: true }).filter((item) => item.isDirectory());
  return Promise.all(namesOf(folders).map(loadSuite));
}

async function loadSuite(name) {
  const { measures, targets } = await import(new URL(`${name}/suite.js`, SUITES));
  const contenders = readdirSync(new URL(name, SUITES))
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => basename(file, '.tsx'));

  // A misspelt target would be skipped in every run, and so never fail.
  for (const { measure } of targets) assertKnown('measures', [measure], namesOf(measures));

  function complete(measure) {
    const rows = (
      measure.rows ?? contenders.map((contender) => ({ name: contender, contender }))
    ).map((row) => ({ run: measure.run, path: `/suites/${name}/${row.contender}.tsx`, ...row }));
    const own = targets.filter((target) => target.measure === measure.name);
    for (const { contender } of rows) assertKnown('contenders', [contender], contenders);
    for (const { contender, of } of own) assertKnown('rows', [contender, ...of], namesOf(rows));
    return { ...measure, rows, targets: own };
  }

  return { name, contenders, measures: measures.map(complete) };
}
