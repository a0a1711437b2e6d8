import { Button, Carousel, CarouselSlide, CarouselTrack } from 'detent-ui';

const trips = [
  ['lake-summer.svg', 'Summer swim', 'Three nights in July'],
  ['lake.svg', 'Golden hour', 'A weekend for photographers'],
  ['lake-night.svg', 'Dark skies', 'New moon, warm blankets'],
  ['lake-winter.svg', 'On the ice', 'Skates are included'],
  ['lake-raw.svg', 'Quiet season', 'Mist, and nobody else'],
];

export function Cards() {
  return (
    <Carousel
      aria-label="Trips"
      size="sm"
      step="page"
      className="max-w-3xl [--detent-carousel-slides:1.2] sm:[--detent-carousel-slides:3]"
    >
      <h3 className="flex-1 text-lg font-semibold">Trips to the lake</h3>
      <Button slot="previous" />
      <Button slot="next" />
      <CarouselTrack className="rounded-none">
        {trips.map(([picture, title, detail]) => (
          <CarouselSlide key={title}>
            <img src={picture} alt="" loading="lazy" className="aspect-4/3 h-auto" />
            <a href="#trip" className="mt-2 block font-medium -outline-offset-2">
              {title}
            </a>
            <p className="text-sm opacity-70">{detail}</p>
          </CarouselSlide>
        ))}
      </CarouselTrack>
    </Carousel>
  );
}
