import type { Meta, StoryObj } from '@storybook/react-vite';
import { DateRangePicker } from 'detent-ui';
import { example } from '../example.js';
import { parseDate } from '@internationalized/date';

export default { title: 'Dates/DateRangePicker', component: DateRangePicker } satisfies Meta<
  typeof DateRangePicker
>;

export const Basic: StoryObj<typeof DateRangePicker> = {
  args: { label: 'Trip' },
  render: (args) => (
    <DateRangePicker
      {...args}
      defaultValue={{ start: parseDate('2025-06-10'), end: parseDate('2025-06-19') }}
    />
  ),
};

export const Maintenance = example('date-range-picker/Maintenance');
export const Pieces = example('date-range-picker/Pieces');
