import type { Translations } from './Translations.js';

export interface SeekStrings {
  seek: string;
  /** A time, and the duration. */
  timeOfDuration: string;
}

// Model-translated from the English.
export const seekStrings: Translations<SeekStrings> = {
  en: { seek: 'Seek', timeOfDuration: '{0} of {1}' },
  ar: { seek: 'موضع التشغيل', timeOfDuration: '{0} من {1}' },
  de: { seek: 'Wiedergabeposition', timeOfDuration: '{0} von {1}' },
  es: { seek: 'Posición de reproducción', timeOfDuration: '{0} de {1}' },
  fr: { seek: 'Position de lecture', timeOfDuration: '{0} sur {1}' },
  he: { seek: 'מיקום ההפעלה', timeOfDuration: '{0} מתוך {1}' },
  it: { seek: 'Posizione di riproduzione', timeOfDuration: '{0} di {1}' },
  ja: { seek: '再生位置', timeOfDuration: '{1}中{0}' },
  ko: { seek: '재생 위치', timeOfDuration: '{1} 중 {0}' },
  pt: { seek: 'Posição de reprodução', timeOfDuration: '{0} de {1}' },
  ru: { seek: 'Позиция воспроизведения', timeOfDuration: '{0} из {1}' },
  zh: { seek: '播放进度', timeOfDuration: '{0}，共 {1}' },
};
