import type { ReactNode } from 'react';
import { Button } from '../../parts/button/Button.js';
import { CarouselDots } from './CarouselDots.js';
import { CarouselSlide } from './CarouselSlide.js';
import { CarouselThumbnails } from './CarouselThumbnails.js';
import { CarouselTrack } from './CarouselTrack.js';
import type { Keyed } from './read.js';

interface AnatomyProps {
  slides: Keyed[];
  autoplay: boolean;
  hasThumbnails: boolean;
}

/** What a carousel without children renders. */
export function Anatomy({ slides, autoplay, hasThumbnails }: AnatomyProps): ReactNode {
  return (
    <>
      {/* First for a keyboard, as the ARIA pattern asks. The stylesheet puts it last. */}
      {autoplay && <Button slot="play" />}
      <CarouselTrack>
        {slides.map(({ key, node }) => (
          <CarouselSlide key={key}>{node}</CarouselSlide>
        ))}
      </CarouselTrack>
      {hasThumbnails ? <CarouselThumbnails /> : <CarouselDots />}
      <Button slot="previous" />
      <Button slot="next" />
    </>
  );
}
