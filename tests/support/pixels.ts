import { page } from 'vitest/browser';

/** Photographs an element. Returns a function that gives `r,g,b` at percentages of its box. */
export async function photograph(element) {
  const base64 = await page.screenshot({ element, save: false });
  const image = await createImageBitmap(
    await (await fetch(`data:image/png;base64,${base64}`)).blob(),
  );
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d', {
    willReadFrequently: true,
  });
  context.drawImage(image, 0, 0);
  return (x, y) =>
    context
      .getImageData((image.width * x) / 100, (image.height * y) / 100, 1, 1)
      .data.slice(0, 3)
      .join();
}
