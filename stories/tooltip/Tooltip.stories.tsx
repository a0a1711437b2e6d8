import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, Tooltip, TooltipTrigger } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Overlays/Tooltip', component: Tooltip } satisfies Meta<typeof Tooltip>;

export const Basic: StoryObj<typeof Tooltip> = {
  args: { children: 'Saves a copy that only you can see' },
  render: (args) => (
    <TooltipTrigger delay={300}>
      <Button className="mt-8">Save draft</Button>
      <Tooltip {...args} />
    </TooltipTrigger>
  ),
};

export const Toolbar = example('tooltip/Toolbar');
