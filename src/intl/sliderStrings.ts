import type { Translations } from './strings.js';

export interface SliderStrings {
  minimum: string;
  maximum: string;
  thumb: string;
  range: string;
  invalid: string;
}

// Model-translated from the English.
export const sliderStrings: Translations<SliderStrings> = {
  en: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Value {0}',
    range: 'Range',
    invalid: 'Invalid value.',
  },
  ar: {
    minimum: 'الحد الأدنى',
    maximum: 'الحد الأقصى',
    thumb: 'القيمة {0}',
    range: 'النطاق',
    invalid: 'قيمة غير صالحة.',
  },
  de: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Wert {0}',
    range: 'Bereich',
    invalid: 'Ungültiger Wert.',
  },
  es: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    invalid: 'Valor no válido.',
  },
  fr: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Valeur {0}',
    range: 'Plage',
    invalid: 'Valeur non valide.',
  },
  he: {
    minimum: 'מינימום',
    maximum: 'מקסימום',
    thumb: 'ערך {0}',
    range: 'טווח',
    invalid: 'ערך לא תקין.',
  },
  it: {
    minimum: 'Minimo',
    maximum: 'Massimo',
    thumb: 'Valore {0}',
    range: 'Intervallo',
    invalid: 'Valore non valido.',
  },
  ja: {
    minimum: '最小',
    maximum: '最大',
    thumb: '値 {0}',
    range: '範囲',
    invalid: '値が無効です。',
  },
  ko: {
    minimum: '최소',
    maximum: '최대',
    thumb: '값 {0}',
    range: '범위',
    invalid: '잘못된 값입니다.',
  },
  pt: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    invalid: 'Valor inválido.',
  },
  ru: {
    minimum: 'Минимум',
    maximum: 'Максимум',
    thumb: 'Значение {0}',
    range: 'Диапазон',
    invalid: 'Недопустимое значение.',
  },
  zh: { minimum: '最小值', maximum: '最大值', thumb: '值 {0}', range: '范围', invalid: '值无效。' },
};
