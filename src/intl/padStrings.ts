import type { Translations } from './Translations.js';

export interface PadStrings {
  horizontal: string;
  vertical: string;
}

// Model-translated from the English.
export const padStrings: Translations<PadStrings> = {
  en: { horizontal: 'Horizontal', vertical: 'Vertical' },
  ar: { horizontal: 'أفقي', vertical: 'عمودي' },
  de: { horizontal: 'Horizontal', vertical: 'Vertikal' },
  es: { horizontal: 'Horizontal', vertical: 'Vertical' },
  fr: { horizontal: 'Horizontal', vertical: 'Vertical' },
  he: { horizontal: 'אופקי', vertical: 'אנכי' },
  it: { horizontal: 'Orizzontale', vertical: 'Verticale' },
  ja: { horizontal: '水平', vertical: '垂直' },
  ko: { horizontal: '가로', vertical: '세로' },
  pt: { horizontal: 'Horizontal', vertical: 'Vertical' },
  ru: { horizontal: 'По горизонтали', vertical: 'По вертикали' },
  zh: { horizontal: '水平', vertical: '垂直' },
};
