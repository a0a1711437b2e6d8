import type { Meta, StoryObj } from '@storybook/react-vite';
import { Button } from 'detent-ui';
import { example } from '../example.js';

export default { title: 'Parts/Fields', component: Button } satisfies Meta<typeof Button>;

export const Basic: StoryObj<typeof Button> = { args: { children: 'Save' } };

export const Order = example('fields/Order');
