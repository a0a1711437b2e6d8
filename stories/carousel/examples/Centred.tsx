import { Carousel } from 'detent-ui';

export function Centred() {
  return (
    <Carousel
      aria-label="The lake"
      className="max-w-2xl [--detent-carousel-slides:1.5]"
      align="center"
      isLooping
      slides={
        <>
          <img src="lake.svg" alt="At sunset" />
          <img src="lake-summer.svg" alt="In summer" />
          <img src="lake-winter.svg" alt="In winter" />
          <img src="lake-night.svg" alt="At night" />
        </>
      }
    />
  );
}
