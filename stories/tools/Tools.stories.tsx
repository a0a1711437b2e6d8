import type { Meta, StoryObj } from '@storybook/react-vite';
import { SlotExplorer as Explorer } from './SlotExplorer.js';
import { ThemePlayground as Playground } from './ThemePlayground.js';

export default {
  title: 'Tools',
  parameters: { controls: { disable: true }, options: { showPanel: false } },
} satisfies Meta;

export const ThemePlayground: StoryObj = { render: () => <Playground /> };
export const SlotExplorer: StoryObj = { render: () => <Explorer /> };
