import { cpus } from 'node:os';
import { formatRatio, isCutShort, median, quantile } from './statistics.js';

const HEADINGS = ['median', 'p25', 'p75', 'script', 'style', 'layout'];

export function describeMachine(browser) {
  return `Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`;
}

export function printTable(print, title, results) {
  const width = Math.max(...[...results.keys()].map((name) => name.length));
  const printRow = (name, cells) =>
    print(`  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(10)).join('')}`);

  print(`\n${title} (main-thread ms)`);
  printRow('', HEADINGS);
  for (const [name, samples] of [...results].sort(([, a], [, b]) => median(a) - median(b))) {
    const figures = [
      ...[0.5, 0.25, 0.75].map((share) => quantile(samples, 'total', share)),
      ...['script', 'style', 'layout'].map((part) => quantile(samples, part, 0.5)),
    ];
    const bound = isCutShort(samples) ? '>' : '';
    printRow(
      name,
      figures.map((figure) => bound + figure.toFixed(2)),
    );
  }
}

export function printVerdicts(print, verdicts) {
  for (const {
    contender,
    atMost,
    of,
    rival,
    ratio,
    bound,
    absent,
    status,
    isFailure,
  } of verdicts) {
    if (ratio === undefined) {
      print(`  skipped: the target needs ${contender} and one of ${of.join(', ')}`);
      continue;
    }
    const times = formatRatio({ ratio, bound });
    print(
      `  ${isFailure ? 'MISSED' : status}: ${contender} takes ${times} ${rival}, ` +
        `target at most ${atMost}×${absent.length > 0 ? ` (not run: ${absent.join(', ')})` : ''}`,
    );
  }
}
