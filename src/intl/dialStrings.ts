import type { Translations } from './Translations.js';

export interface DialStrings {
  start: string;
  end: string;
}

// Model-translated from the English.
export const dialStrings: Translations<DialStrings> = {
  en: { start: 'Start', end: 'End' },
  ar: { start: 'البداية', end: 'النهاية' },
  de: { start: 'Anfang', end: 'Ende' },
  es: { start: 'Inicio', end: 'Fin' },
  fr: { start: 'Début', end: 'Fin' },
  he: { start: 'התחלה', end: 'סיום' },
  it: { start: 'Inizio', end: 'Fine' },
  ja: { start: '開始', end: '終了' },
  ko: { start: '시작', end: '끝' },
  pt: { start: 'Início', end: 'Fim' },
  ru: { start: 'Начало', end: 'Конец' },
  zh: { start: '开始', end: '结束' },
};
