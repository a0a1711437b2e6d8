export function median(samples) {
  return quantile(samples, 'total', 0.5);
}

/** Whether the median is only a lower bound. */
export function isCutShort(samples) {
  return samples.some((sample) => sample.isCutShort);
}

export function quantile(samples, key, share) {
  const sorted = samples.map((sample) => sample[key]).sort((a, b) => a - b);
  const rank = (sorted.length - 1) * share;
  const [below, above] = [sorted[Math.floor(rank)], sorted[Math.ceil(rank)]];
  return below + (above - below) * (rank % 1);
}

export function formatRatio({ ratio, bound }) {
  // A tiny ratio would otherwise read as zero.
  return `${bound}${ratio < 0.01 ? ratio.toPrecision(2) : ratio.toFixed(3)}×`;
}
