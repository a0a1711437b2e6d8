import { Carousel } from 'detent-ui';

const forecast = [14, 15, 17, 19, 21, 22, 22, 21, 19, 17, 15, 14];

export function FreeScrolling() {
  return (
    <Carousel
      aria-label="Forecast"
      className="max-w-xl [--detent-carousel-gap:0.5rem] [--detent-carousel-slides:4.5]"
      size="sm"
      step="page"
      isFreeScrolling
      slides={forecast.map((degrees, hour) => (
        <div key={hour} className="rounded-lg bg-zinc-500/10 py-4 text-center">
          <div className="text-sm">{hour + 9}:00</div>
          <div className="text-xl font-semibold">{degrees}°</div>
        </div>
      ))}
    />
  );
}
