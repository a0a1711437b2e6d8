import { useMemo } from 'react';
import { provide, type Publish } from '../../slots/usePublish.js';
import type { Look, Theme } from '../../theme/look.js';
import { ThemeContext } from '../../theme/useLook.js';

/** The theme inside a toast, whose buttons are a size smaller. */
export function useInnerTheme({ inner }: Look): Publish {
  const theme = useMemo<Theme>(
    () => ({ ...inner, size: inner.size === 'lg' ? 'md' : 'sm' }),
    [inner],
  );
  return provide(ThemeContext, theme);
}
