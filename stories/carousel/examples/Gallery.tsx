import { Carousel } from 'detent-ui';

const photos = [
  ['lake.svg', 'At sunset'],
  ['lake-summer.svg', 'In summer'],
  ['lake-winter.svg', 'In winter'],
  ['lake-night.svg', 'At night'],
  ['lake-raw.svg', 'In the mist'],
];

export function Gallery() {
  return (
    <Carousel
      aria-label="The lake"
      className="max-w-xl"
      transition="fade"
      slides={photos.map(([src, alt]) => (
        <img key={src} src={src} alt={alt} />
      ))}
      thumbnails={photos.map(([src]) => (
        <img key={src} src={src} alt="" />
      ))}
    />
  );
}
