import type { Translations } from './Translations.js';

export interface VolumeStrings {
  volume: string;
  muted: string;
}

// Model-translated from the English.
export const volumeStrings: Translations<VolumeStrings> = {
  en: { volume: 'Volume', muted: 'Muted' },
  ar: { volume: 'مستوى الصوت', muted: 'الصوت مكتوم' },
  de: { volume: 'Lautstärke', muted: 'Stummgeschaltet' },
  es: { volume: 'Volumen', muted: 'Silenciado' },
  fr: { volume: 'Volume', muted: 'Son coupé' },
  he: { volume: 'עוצמת קול', muted: 'מושתק' },
  it: { volume: 'Volume', muted: 'Audio disattivato' },
  ja: { volume: '音量', muted: 'ミュート中' },
  ko: { volume: '볼륨', muted: '음소거됨' },
  pt: { volume: 'Volume', muted: 'Sem som' },
  ru: { volume: 'Громкость', muted: 'Звук выключен' },
  zh: { volume: '音量', muted: '已静音' },
};
