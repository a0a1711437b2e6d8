import { parseArgs } from 'node:util';
import { matcher, namesOf } from './names.js';
import { loadSuites } from './suites.js';

const USAGE = `Usage: npm run bench -- [options]
  --suites a,b       only these suites
  --contenders a,b   only these contenders
  --measures a,b     only these measures
  --rounds n         timed rounds per contender (default 15; slow measures take fewer)
  --no-build         use dist/ as it is
  --markdown         print the results as Markdown tables`;

/** Reads the command line and returns the suites, cut down to what it asks for. */
export async function readPlan() {
  const { values } = parseArgs({
    options: {
      suites: { type: 'string' },
      contenders: { type: 'string' },
      measures: { type: 'string' },
      rounds: { type: 'string', default: '15' },
      'no-build': { type: 'boolean' },
      markdown: { type: 'boolean' },
      help: { type: 'boolean' },
    },
  });
  if (values.help) {
    console.log(USAGE);
    process.exit(0);
  }
  if (!/^[1-9]\d*$/.test(values.rounds)) throw new Error('--rounds takes a positive integer.');

  const all = await loadSuites();
  const hasSuite = matcher('suites', values.suites, namesOf(all));
  const chosen = all.filter(({ name }) => hasSuite(name));
  const contenders = chosen.flatMap((suite) => suite.contenders);
  const measures = chosen.flatMap((suite) => namesOf(suite.measures));
  const hasContender = matcher('contenders', values.contenders, contenders);
  const hasMeasure = matcher('measures', values.measures, measures);

  const suites = chosen
    .map((suite) => ({
      name: suite.name,
      measures: suite.measures
        .map((each) => ({ ...each, rows: each.rows.filter((row) => hasContender(row.contender)) }))
        .filter(({ name, rows }) => hasMeasure(name) && rows.length > 0),
    }))
    .filter((suite) => suite.measures.length > 0);
  if (suites.length === 0) throw new Error('No suite has both those contenders and measures.');

  return {
    suites,
    rounds: Number(values.rounds),
    build: !values['no-build'],
    markdown: Boolean(values.markdown),
  };
}
