import type { Meta, StoryObj } from '@storybook/react-vite';
import { Gallery as Cards } from './Gallery.js';
import { Showcase as Screen } from './Showcase.js';

export default {
  title: 'Welcome',
  parameters: { docs: { toc: { disable: true } } },
} satisfies Meta;

export const Showcase: StoryObj = {
  render: () => <Screen />,
  parameters: { controls: { disable: true } },
};

export const Gallery: StoryObj = {
  render: () => <Cards />,
  parameters: { controls: { disable: true } },
};
