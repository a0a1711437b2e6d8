import type { Meta, StoryObj } from '@storybook/react-vite';
import { RangeSlider } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Sliders/RangeSlider', component: RangeSlider } satisfies Meta<
  typeof RangeSlider
>;

export const Basic: StoryObj<typeof RangeSlider> = {
  args: { label: 'Price', defaultValue: [20, 80], className: 'max-w-sm' },
};

export const PriceFilter = example('range-slider/PriceFilter');
export const Collisions = example('range-slider/Collisions');
export const RangeDrag = example('range-slider/RangeDrag');
export const Segments = example('range-slider/Segments');
export const GradientEditor = example('range-slider/GradientEditor');
