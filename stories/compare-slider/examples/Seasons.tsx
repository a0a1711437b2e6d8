import { CompareSlider } from 'detent-ui';

export function Seasons() {
  return (
    <CompareSlider
      label="Seasons"
      orientation="vertical"
      aspectRatio={3 / 2}
      variant="outline"
      className="max-w-xl"
      before={<img src="lake-summer.svg" alt="A lake in summer" loading="lazy" />}
      after={<img src="lake-winter.svg" alt="The same lake in winter" loading="lazy" />}
      beforeLabel="July"
      afterLabel="January"
      hint
    />
  );
}
