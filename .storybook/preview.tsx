import type { Decorator, Preview } from '@storybook/react-vite';
import type { CSSProperties } from 'react';
import { I18nProvider, isRTL } from 'react-aria-components';
import '../src/styles.css';
import './preview.css';

const withToolbar: Decorator = (Story, { globals, viewMode }) => {
  const { mode, accent, locale, direction } = globals as Record<string, string>;
  const style = {
    '--detent-accent': accent === 'default' ? undefined : accent,
    minHeight: viewMode === 'story' ? '100vh' : undefined,
  } as CSSProperties;
  const dir = direction === 'auto' ? (isRTL(locale!) ? 'rtl' : 'ltr') : direction;
  return (
    <I18nProvider locale={locale}>
      <div className={`story ${mode}`} style={style} dir={dir}>
        <Story />
      </div>
    </I18nProvider>
  );
};

const menu = (title: string, icon: string, items: string[]) => ({
  description: title,
  toolbar: { title, icon, items, dynamicTitle: true },
});

export default {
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
    layout: 'fullscreen',
    a11y: { test: 'error' },
    backgrounds: { disable: true },
    options: { storySort: { order: ['Welcome', 'Guides', 'Sliders', '*'] } },
  },
} as Preview;
