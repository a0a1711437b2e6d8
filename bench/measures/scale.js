/** One contender under `measure` at each of `counts`. As rows of one measure, they take turns. */
export function scale({ measure, contender, counts, maxRounds }) {
  return {
    name: 'scale',
    title: `${measure.name} at scale`,
    maxRounds,
    rows: counts.map((count) => ({
      name: `${contender} ×${count}`,
      contender,
      run: measure({ count }).run,
    })),
  };
}
