import type { Translations } from './Translations.js';

export interface CompareStrings {
  comparison: string;
}

// Model-translated from the English.
export const compareStrings: Translations<CompareStrings> = {
  en: { comparison: 'Comparison' },
  ar: { comparison: 'مقارنة' },
  de: { comparison: 'Vergleich' },
  es: { comparison: 'Comparación' },
  fr: { comparison: 'Comparaison' },
  he: { comparison: 'השוואה' },
  it: { comparison: 'Confronto' },
  ja: { comparison: '比較' },
  ko: { comparison: '비교' },
  pt: { comparison: 'Comparação' },
  ru: { comparison: 'Сравнение' },
  zh: { comparison: '对比' },
};
