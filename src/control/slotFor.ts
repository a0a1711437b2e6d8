/** What picks one of `count` thumbs or segments: a slot at either end, and an index between. */
export function slotFor(index: number, count: number): { slot?: string; index?: number } {
  if (count === 1) return {};
  return index === 0 || index === count - 1 ? { slot: index ? 'end' : 'start' } : { index };
}
