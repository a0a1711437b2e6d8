import type { CSSProperties, ReactNode } from 'react';
import { I18nProvider, isRTL } from 'react-aria-components';

interface FrameProps {
  /** What is chosen in Storybook's toolbar. */
  globals: Record<string, string>;
  minHeight?: string;
  children: ReactNode;
}

/** Gives a story or a sample the toolbar's mode, accent, locale and direction. */
export function Frame({ globals, minHeight, children }: FrameProps): ReactNode {
  const { mode, accent, locale, direction } = globals;
  const style = {
    '--detent-accent': accent === 'default' ? undefined : accent,
    minHeight,
  } as CSSProperties;
  const dir = direction === 'auto' ? (isRTL(locale!) ? 'rtl' : 'ltr') : direction;
  return (
    <I18nProvider locale={locale}>
      <div className={`story ${mode}`} style={style} dir={dir}>
        {children}
      </div>
    </I18nProvider>
  );
}
