import { formatRatio, isCutShort, median } from './statistics.js';

/** A table of medians for each suite, then one of all the targets. */
export function toMarkdown(machine, outcomes) {
  const suites = [...new Set(outcomes.map(({ suite }) => suite))];
  return [
    `Median main-thread ms on ${machine}.`,
    ...suites.map((name) =>
      mediansTable(
        name,
        outcomes.filter(({ suite }) => suite === name),
      ),
    ),
    targetsTable(outcomes),
  ].join('\n\n');
}

function mediansTable(suite, outcomes) {
  const names = [...new Set(outcomes.flatMap(({ results }) => [...results.keys()]))];
  const cell = (samples) => {
    if (!samples) return '';
    const time = median(samples);
    const figure = time < 100 ? time.toFixed(2) : Math.round(time).toLocaleString('en');
    return isCutShort(samples) ? `over ${figure}` : figure;
  };
  return table([
    [suite, ...outcomes.map(({ title }) => title)],
    ['---', ...outcomes.map(() => '--:')],
    ...names.map((name) => [name, ...outcomes.map(({ results }) => cell(results.get(name)))]),
  ]);
}

function targetsTable(outcomes) {
  return table([
    ['Measure', 'Target', 'Ratio', 'Result'],
    ['---', '---', '--:', '---'],
    ...outcomes.flatMap(({ suite, title, verdicts }) =>
      verdicts.map((verdict) => [`${suite}: ${title}`, ...verdictCells(verdict)]),
    ),
  ]);
}

function verdictCells(verdict) {
  const { contender, atMost, of, rival, absent, status } = verdict;
  const target = `${contender} ≤ ${atMost}×`;
  if (!rival) return [`${target} ${of.join(', ')}`, '', status];
  const field = of.length - absent.length;
  return [
    `${target} ${rival}${field > 1 ? `, the fastest of ${field}` : ''}`,
    formatRatio(verdict),
    absent.length > 0 ? `${status} without ${absent.join(', ')}` : status,
  ];
}

function table(rows) {
  return rows.map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}
