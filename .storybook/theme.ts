import { create, type ThemeVars } from 'storybook/theming';

export const theme: ThemeVars = create({
  base: 'light',
  brandTitle: 'Detent',
  colorSecondary: '#5457e5',
  fontBase: 'Inter, ui-sans-serif, system-ui, sans-serif',
  appBorderRadius: 8,
});
