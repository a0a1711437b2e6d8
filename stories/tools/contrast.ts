let context: OffscreenCanvasRenderingContext2D | undefined;

/** Any CSS colour as the `[r, g, b, a]` that it paints, over `backdrop` if there is one. */
export function paint(color: string, backdrop?: string): number[] {
  context ??= new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true })!;
  context.reset();
  for (const layer of backdrop ? [backdrop, color] : [color]) {
    context.fillStyle = layer;
    context.fillRect(0, 0, 1, 1);
  }
  return [...context.getImageData(0, 0, 1, 1).data];
}

function luminance(color: number[]) {
  return [0.2126, 0.7152, 0.0722].reduce((sum, weight, index) => {
    const channel = color[index]! / 255;
    return (
      sum + weight * (channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4)
    );
  }, 0.05);
}

/** The WCAG contrast ratio of a colour on a backdrop, from 1 to 21. */
export function contrast(color: string, backdrop: string): number {
  const both = [paint(color, backdrop), paint(backdrop)].map(luminance);
  return Math.max(...both) / Math.min(...both);
}
