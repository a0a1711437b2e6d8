import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';

const SUITES = new URL('../suites/', import.meta.url);

const USAGE = `Usage: npm run bench -- [options]
  --suites a,b       only these suites
  --contenders a,b   only these contenders
  --measures a,b     only these measures
  --rounds n         timed rounds per contender (default 15)
  --no-build         use dist/ as it is`;

/** Reads the command line and returns the suites, cut down to what it asks for. */
export async function readPlan() {
  const { values } = parseArgs({
    options: {
      suites: { type: 'string' },
      contenders: { type: 'string' },
      measures: { type: 'string' },
      rounds: { type: 'string', default: '15' },
      'no-build': { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a positive integer.');

  const folders = readdirSync(SUITES, { withFileTypes: true }).filter((item) => item.isDirectory());
  const all = await Promise.all(folders.map(({ name }) => loadSuite(name)));
  const chosen = all.filter(matcher('suites', values.suites, all));
  const only = (kind) =>
    matcher(
      kind,
      values[kind],
      chosen.flatMap((suite) => suite[kind]),
    );
  const suites = chosen
    .map((suite) => ({
      ...suite,
      contenders: suite.contenders.filter(only('contenders')),
      measures: suite.measures.filter(only('measures')),
    }))
    .filter(({ contenders, measures }) => contenders.length > 0 && measures.length > 0);
  if (suites.length === 0) throw new Error('No suite has both those contenders and measures.');

  return { suites, rounds: Number(values.rounds), build: !values['no-build'] };
}

async function loadSuite(name) {
  const { measures, targets } = await import(new URL(`${name}/suite.js`, SUITES));
  const contenders = readdirSync(new URL(name, SUITES))
    .filter((file) => file.endsWith('.tsx'))
    .map((file) => ({ name: basename(file, '.tsx'), path: `/suites/${name}/${file}` }));
  // A misspelt target would be skipped in every run, and so never fail.
  for (const { measure, contender, of } of targets) {
    assertKnown('measures', [measure], measures);
    assertKnown('contenders', [contender, ...of], contenders);
  }
  return { name, contenders, measures, targets };
}

function matcher(kind, flag, items) {
  if (flag === undefined) return () => true;
  const names = flag.split(',');
  assertKnown(kind, names, items);
  return ({ name }) => names.includes(name);
}

function assertKnown(kind, names, items) {
  const known = [...new Set(items.map(({ name }) => name))];
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return;
  throw new Error(`"${unknown}" is not one of the ${kind}: ${known.join(', ')}.`);
}
