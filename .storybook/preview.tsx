import type { Decorator, Preview } from '@storybook/react-vite';
import type { StrictArgTypes } from 'storybook/internal/types';
import '../src/styles.css';
import { Frame } from '../stories/Frame.js';
import './preview.css';
import { theme } from './theme.js';

const withToolbar: Decorator = (Story, { globals, viewMode }) => (
  <Frame globals={globals} minHeight={viewMode === 'story' ? '100vh' : undefined}>
    <Story />
  </Frame>
);

const menu = (title: string, icon: string, items: string[]) => ({
  description: title,
  toolbar: { title, icon, items, dynamicTitle: true },
});

/** Tidies what the generator makes of our types: quoted defaults, and JSON controls for labels. */
const tidy = ({ argTypes }: { argTypes: StrictArgTypes }) =>
  Object.fromEntries(
    Object.entries(argTypes).map(([name, argType]) => {
      const { table = {} } = argType;
      const summary = table.defaultValue?.summary?.replace(/^"(.*)"$/, '$1');
      const isText =
        /ReactNode|ChildrenOrFunction/.test(table.type?.summary ?? '') || name === 'aspectRatio';
      return [
        name,
        {
          ...argType,
          ...(isText && { control: { type: 'text' } }),
          table: { ...table, defaultValue: { summary } },
        },
      ];
    }),
  );

export default {
  argTypesEnhancers: [Object.assign(tidy, { secondPass: true })],
  decorators: [withToolbar],
  globalTypes: {
    mode: menu('Mode', 'mirror', ['light', 'dark']),
    accent: menu('Accent', 'paintbrush', [
      'default',
      'teal',
      'crimson',
      'darkorange',
      'rebeccapurple',
    ]),
    locale: menu('Locale', 'globe', [
      'en-US',
      'de-DE',
      'fr-FR',
      'ar-EG',
      'he-IL',
      'fa-IR',
      'ja-JP',
      'zh-CN',
    ]),
    direction: menu('Direction', 'transfer', ['auto', 'ltr', 'rtl']),
  },
  initialGlobals: { mode: 'light', accent: 'default', locale: 'en-US', direction: 'auto' },
  parameters: {
    docs: { theme, toc: { headingSelector: 'h2' } },
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: {
      storySort: {
        order: [
          'Welcome',
          'Guides',
          [
            'Getting started',
            'Slots',
            'Theming',
            'Recipes',
            'Values and gestures',
            'Forms',
            'Dates and zones',
            'Accessibility',
            'Testing your app',
            'Migrating',
            'Performance',
          ],
          'Tools',
          'Sliders',
          [
            'Slider',
            'RangeSlider',
            'SplitSlider',
            'CompareSlider',
            'Dial',
            'XYPad',
            'NumberScrubber',
            'SeekSlider',
            'VolumeSlider',
            'ColorSlider',
            'Carousel',
          ],
          'Dates',
          ['DateSlider', 'DateRangeSlider'],
          'Overlays',
          'Parts',
        ],
      },
    },
  },
} as Preview;
