import { cpus } from 'node:os';

const HEADINGS = ['median', 'p25', 'p75', 'script', 'style', 'layout'];

export function printMachine(browser) {
  console.log(`Chromium ${browser.version()}, ${cpus().length} × ${cpus()[0]?.model}`);
}

export function printTable(title, results) {
  const width = Math.max(...[...results.keys()].map((name) => name.length));
  const print = (name, cells) =>
    console.log(`  ${name.padEnd(width)}${cells.map((cell) => cell.padStart(9)).join('')}`);

  console.log(`\n${title} (main-thread ms)`);
  print('', HEADINGS);
  for (const [name, samples] of [...results].sort(([, a], [, b]) => median(a) - median(b))) {
    const figures = [
      ...[0.5, 0.25, 0.75].map((share) => quantile(samples, 'total', share)),
      ...['script', 'style', 'layout'].map((part) => quantile(samples, part, 0.5)),
    ];
    print(
      name,
      figures.map((figure) => figure.toFixed(2)),
    );
  }
}

/** Prints each target's ratio, and returns whether none was missed. */
export function printTargets(targets, results) {
  const time = (name) => median(results.get(name));
  let noneMissed = true;
  for (const { contender, atMost, of } of targets) {
    const rivals = of.filter((name) => results.has(name)).sort((a, b) => time(a) - time(b));
    if (!results.has(contender) || rivals.length === 0) {
      console.log(`  skipped: the target needs ${contender} and one of ${of.join(', ')}`);
      continue;
    }
    const ratio = time(contender) / time(rivals[0]);
    const isMet = ratio <= atMost;
    const absent = of.filter((name) => !results.has(name));
    console.log(
      `  ${isMet ? 'met' : 'MISSED'}: ${contender} takes ${ratio.toFixed(3)}× ${rivals[0]}, ` +
        `target at most ${atMost}×${absent.length > 0 ? ` (not run: ${absent.join(', ')})` : ''}`,
    );
    noneMissed &&= isMet;
  }
  return noneMissed;
}

function median(samples) {
  return quantile(samples, 'total', 0.5);
}

function quantile(samples, key, share) {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  const rank = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}
