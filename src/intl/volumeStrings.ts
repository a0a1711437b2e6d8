import type { Translations } from './strings.js';

export interface VolumeStrings {
  volume: string;
}

// Model-translated from the English.
export const volumeStrings: Translations<VolumeStrings> = {
  en: { volume: 'Volume' },
  ar: { volume: 'مستوى الصوت' },
  de: { volume: 'Lautstärke' },
  es: { volume: 'Volumen' },
  fr: { volume: 'Volume' },
  he: { volume: 'עוצמת קול' },
  it: { volume: 'Volume' },
  ja: { volume: '音量' },
  ko: { volume: '볼륨' },
  pt: { volume: 'Volume' },
  ru: { volume: 'Громкость' },
  zh: { volume: '音量' },
};
