import type { Translations } from './Translations.js';

export interface DialStrings {
  arcStart: string;
  arcEnd: string;
}

// Model-translated from the English.
export const dialStrings: Translations<DialStrings> = {
  en: { arcStart: 'Start', arcEnd: 'End' },
  ar: { arcStart: 'البداية', arcEnd: 'النهاية' },
  de: { arcStart: 'Anfang', arcEnd: 'Ende' },
  es: { arcStart: 'Inicio', arcEnd: 'Fin' },
  fr: { arcStart: 'Début', arcEnd: 'Fin' },
  he: { arcStart: 'התחלה', arcEnd: 'סיום' },
  it: { arcStart: 'Inizio', arcEnd: 'Fine' },
  ja: { arcStart: '開始', arcEnd: '終了' },
  ko: { arcStart: '시작', arcEnd: '끝' },
  pt: { arcStart: 'Início', arcEnd: 'Fim' },
  ru: { arcStart: 'Начало', arcEnd: 'Конец' },
  zh: { arcStart: '开始', arcEnd: '结束' },
};
