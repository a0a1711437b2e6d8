import { StrictMode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { Gallery } from '../gallery/Gallery';

export function App({ locale }: { locale: string }) {
  return (
    <StrictMode>
      <I18nProvider locale={locale}>
        <Gallery />
      </I18nProvider>
    </StrictMode>
  );
}
