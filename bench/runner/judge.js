import { isCutShort, median } from './statistics.js';

/**
 * The median of a target's `contender` may be at most `atMost` times that of the fastest in `of`.
 * Missing a target that `isStretch` is no failure. There is no `ratio` unless both sides ran.
 */
export function judge(target, results) {
  const { contender, atMost, of, isStretch = false } = target;
  const time = (name) => median(results.get(name));
  const [rival] = of.filter((name) => results.has(name)).sort((a, b) => time(a) - time(b));
  if (!results.has(contender) || !rival) return { ...target, status: 'skipped', isFailure: false };

  const ratio = time(contender) / time(rival);
  const isUnfinished = isCutShort(results.get(contender));
  const isMet = ratio <= atMost && !isUnfinished;
  return {
    ...target,
    rival,
    ratio,
    bound: isUnfinished ? '> ' : isCutShort(results.get(rival)) ? '< ' : '',
    absent: of.filter((name) => !results.has(name)),
    status: `${isMet ? 'met' : 'missed'}${isStretch ? ' (stretch)' : ''}`,
    isFailure: !isMet && !isStretch,
  };
}
