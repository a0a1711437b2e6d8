import { useLocale } from 'react-aria-components/I18nProvider';

/** The `dir` for a root. A left-to-right locale says nothing, so that an ancestor's still applies. */
export function useDir(): 'rtl' | undefined {
  return useLocale().direction === 'rtl' ? 'rtl' : undefined;
}
