import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateRangeSlider } from 'detent-ui';
import { example } from '../example.js';
import { parseDate } from '@internationalized/date';

export default { title: 'Dates/DateRangeSlider', component: DateRangeSlider } satisfies Meta<
  typeof DateRangeSlider
>;

export const Basic: StoryObj<typeof DateRangeSlider> = {
  args: { label: 'Period' },
  render: (args) => (
    <DateRangeSlider
      {...args}
      minValue={parseDate('2025-01-01')}
      maxValue={parseDate('2025-12-31')}
      defaultValue={{ start: parseDate('2025-04-01'), end: parseDate('2025-06-30') }}
    />
  ),
};

export const Analytics = example('date-range-slider/Analytics');
export const HotelStay = example('date-range-slider/HotelStay');
