import type { Translations } from './Translations.js';

export interface RangeStrings {
  range: string;
}

// Model-translated from the English.
export const rangeStrings: Translations<RangeStrings> = {
  en: { range: 'Range' },
  ar: { range: 'النطاق' },
  de: { range: 'Bereich' },
  es: { range: 'Intervalo' },
  fr: { range: 'Plage' },
  he: { range: 'טווח' },
  it: { range: 'Intervallo' },
  ja: { range: '範囲' },
  ko: { range: '범위' },
  pt: { range: 'Intervalo' },
  ru: { range: 'Диапазон' },
  zh: { range: '范围' },
};
