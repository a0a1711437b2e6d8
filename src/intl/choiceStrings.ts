import type { Translations } from './Translations.js';

export interface ChoiceStrings {
  unit: string;
  presets: string;
}

// Model-translated from the English.
export const choiceStrings: Translations<ChoiceStrings> = {
  en: { unit: 'Time unit', presets: 'Presets' },
  ar: { unit: 'وحدة الوقت', presets: 'نطاقات جاهزة' },
  de: { unit: 'Zeiteinheit', presets: 'Vorgaben' },
  es: { unit: 'Unidad de tiempo', presets: 'Periodos predefinidos' },
  fr: { unit: 'Unité de temps', presets: 'Périodes prédéfinies' },
  he: { unit: 'יחידת זמן', presets: 'טווחים מוכנים' },
  it: { unit: 'Unità di tempo', presets: 'Periodi predefiniti' },
  ja: { unit: '時間の単位', presets: 'プリセット' },
  ko: { unit: '시간 단위', presets: '사전 설정' },
  pt: { unit: 'Unidade de tempo', presets: 'Períodos predefinidos' },
  ru: { unit: 'Единица времени', presets: 'Готовые периоды' },
  zh: { unit: '时间单位', presets: '预设' },
};
