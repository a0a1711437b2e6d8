import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button, createToastQueue, Toast, ToastRegion, ToastTrigger } from 'detent-ui';
import { useState } from 'react';
import { example } from '../example.js';

export default { title: 'Overlays/Toast', component: Toast } satisfies Meta<typeof Toast>;

export const Basic: StoryObj<typeof Toast> = {
  args: { title: 'Draft saved', description: 'It is in your outbox.', status: 'success' },
  render: function Basic(args) {
    const [queue] = useState(createToastQueue);
    return (
      <>
        <ToastTrigger>
          <Button>Save</Button>
          <Toast {...args} queue={queue} />
        </ToastTrigger>
        <ToastRegion queue={queue} aria-label="Live example" />
      </>
    );
  },
};

export const Statuses = example('toast/Statuses');
export const Buttons = example('toast/Buttons');
export const Progress = example('toast/Progress');
export const Waiting = example('toast/Waiting');
export const Upload = example('toast/Upload');
export const Undo = example('toast/Undo');
export const Placements = example('toast/Placements');
export const Custom = example('toast/Custom');
