import { Carousel } from 'detent-ui';

export function Autoplay() {
  return (
    <Carousel
      aria-label="A day at the lake"
      className="max-w-md [--detent-carousel-height:14rem]"
      orientation="vertical"
      autoplay
      playInterval={3000}
      isLooping
      slides={[
        <img key="noon" src="lake-summer.svg" alt="The lake at noon" />,
        <img key="dusk" src="lake.svg" alt="The lake at sunset" />,
        <img key="night" src="lake-night.svg" alt="The lake by moonlight" />,
      ]}
    />
  );
}
