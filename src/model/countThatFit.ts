/** How many items fit in `room`, from the one at `first` and round the end. At least one. */
export function countThatFit(sizes: number[], first: number, room: number, gap: number): number {
  let used = -gap;
  for (let count = 0; count < sizes.length; count++) {
    // Each size is rounded, hence the pixel of slack.
    used += gap + sizes[(first + count) % sizes.length]! - 1;
    if (used > room) return Math.max(count, 1);
  }
  return sizes.length;
}
