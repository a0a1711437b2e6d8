import type { Family } from '../../theme/Family.js';
import { slotRecipe, type SlotRecipe } from '../../theme/recipe.js';

export const carouselClasses = {
  root: 'detent-carousel',
  track: 'detent-carousel-track',
  strip: 'detent-carousel-strip',
  slide: 'detent-carousel-slide',
  dots: 'detent-carousel-dots',
  dot: 'detent-carousel-dot',
  thumbnails: 'detent-carousel-thumbnails',
  thumbnail: 'detent-carousel-thumbnail',
} as const;

export const carouselFamily: Family<typeof carouselClasses> = {
  name: 'carousel',
  classes: carouselClasses,
};

export const carouselRecipe: SlotRecipe<typeof carouselFamily> =
  /* @__PURE__ */ slotRecipe(carouselFamily);
