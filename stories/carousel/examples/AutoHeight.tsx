import { Carousel } from 'detent-ui';

const reviews = [
  'Quiet, and the water is warm by June.',
  'We came for a weekend and stayed for ten days. The path round the lake takes three hours, with a café at the far end that bakes its own bread. Bring boots, as the north shore is wet all year, and book the boat a day ahead.',
  'The cabins are small, but each has a stove and a view of the water. We will be back in winter.',
];

export function AutoHeight() {
  return (
    <Carousel
      aria-label="Reviews"
      className="max-w-sm"
      hasAutoHeight
      slides={reviews.map((review) => (
        <blockquote key={review} className="bg-detent-track m-0 rounded-xl p-5">
          {review}
        </blockquote>
      ))}
    />
  );
}
