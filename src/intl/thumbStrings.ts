import type { Translations } from './Translations.js';

export interface ThumbStrings {
  minimum: string;
  maximum: string;
  thumb: string;
}

// Model-translated from the English.
export const thumbStrings: Translations<ThumbStrings> = {
  en: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Value {0}',
  },
  ar: {
    minimum: 'الحد الأدنى',
    maximum: 'الحد الأقصى',
    thumb: 'القيمة {0}',
  },
  de: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Wert {0}',
  },
  es: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
  },
  fr: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Valeur {0}',
  },
  he: {
    minimum: 'מינימום',
    maximum: 'מקסימום',
    thumb: 'ערך {0}',
  },
  it: {
    minimum: 'Minimo',
    maximum: 'Massimo',
    thumb: 'Valore {0}',
  },
  ja: {
    minimum: '最小',
    maximum: '最大',
    thumb: '値 {0}',
  },
  ko: {
    minimum: '최소',
    maximum: '최대',
    thumb: '값 {0}',
  },
  pt: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
  },
  ru: {
    minimum: 'Минимум',
    maximum: 'Максимум',
    thumb: 'Значение {0}',
  },
  zh: {
    minimum: '最小值',
    maximum: '最大值',
    thumb: '值 {0}',
  },
};
