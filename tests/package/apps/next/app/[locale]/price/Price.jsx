'use client';

import { RangeSlider } from 'detent-ui';
import { useRouter } from 'next/navigation';

export function Price({ value }) {
  const router = useRouter();
  return (
    <RangeSlider
      label="Price"
      maxValue={800}
      value={value}
      onChangeEnd={([min, max]) => router.push(`?min=${min}&max=${max}`, { scroll: false })}
    />
  );
}
