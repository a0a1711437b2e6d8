import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateSlider } from 'detent-ui';
import { example } from '../example.js';
import { parseDate } from '@internationalized/date';

export default { title: 'Dates/DateSlider', component: DateSlider } satisfies Meta<
  typeof DateSlider
>;

export const Basic: StoryObj<typeof DateSlider> = {
  args: { label: 'Delivery' },
  render: (args) => (
    <DateSlider
      {...args}
      minValue={parseDate('2025-01-01')}
      maxValue={parseDate('2025-03-31')}
      defaultValue={parseDate('2025-02-14')}
    />
  ),
};

export const Modes = example('date-slider/Modes');
export const Weather = example('date-slider/Weather');
export const Decade = example('date-slider/Decade');
export const Incident = example('date-slider/Incident');
export const Persian = example('date-slider/Persian');
