import type { Translations } from './Translations.js';

export interface SliderStrings {
  minimum: string;
  maximum: string;
  thumb: string;
  range: string;
  invalid: string;
  notSet: string;
  required: string;
}

// Model-translated from the English.
export const sliderStrings: Translations<SliderStrings> = {
  en: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Value {0}',
    range: 'Range',
    invalid: 'Invalid value.',
    notSet: 'Not set',
    required: 'Choose a value.',
  },
  ar: {
    minimum: 'الحد الأدنى',
    maximum: 'الحد الأقصى',
    thumb: 'القيمة {0}',
    range: 'النطاق',
    invalid: 'قيمة غير صالحة.',
    notSet: 'غير محدد',
    required: 'اختر قيمة.',
  },
  de: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Wert {0}',
    range: 'Bereich',
    invalid: 'Ungültiger Wert.',
    notSet: 'Nicht festgelegt',
    required: 'Wählen Sie einen Wert.',
  },
  es: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    invalid: 'Valor no válido.',
    notSet: 'Sin definir',
    required: 'Elige un valor.',
  },
  fr: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Valeur {0}',
    range: 'Plage',
    invalid: 'Valeur non valide.',
    notSet: 'Non défini',
    required: 'Choisissez une valeur.',
  },
  he: {
    minimum: 'מינימום',
    maximum: 'מקסימום',
    thumb: 'ערך {0}',
    range: 'טווח',
    invalid: 'ערך לא תקין.',
    notSet: 'לא הוגדר',
    required: 'יש לבחור ערך.',
  },
  it: {
    minimum: 'Minimo',
    maximum: 'Massimo',
    thumb: 'Valore {0}',
    range: 'Intervallo',
    invalid: 'Valore non valido.',
    notSet: 'Non impostato',
    required: 'Scegli un valore.',
  },
  ja: {
    minimum: '最小',
    maximum: '最大',
    thumb: '値 {0}',
    range: '範囲',
    invalid: '値が無効です。',
    notSet: '未設定',
    required: '値を選択してください。',
  },
  ko: {
    minimum: '최소',
    maximum: '최대',
    thumb: '값 {0}',
    range: '범위',
    invalid: '잘못된 값입니다.',
    notSet: '설정되지 않음',
    required: '값을 선택하세요.',
  },
  pt: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    invalid: 'Valor inválido.',
    notSet: 'Não definido',
    required: 'Escolha um valor.',
  },
  ru: {
    minimum: 'Минимум',
    maximum: 'Максимум',
    thumb: 'Значение {0}',
    range: 'Диапазон',
    invalid: 'Недопустимое значение.',
    notSet: 'Не задано',
    required: 'Выберите значение.',
  },
  zh: {
    minimum: '最小值',
    maximum: '最大值',
    thumb: '值 {0}',
    range: '范围',
    invalid: '值无效。',
    notSet: '未设置',
    required: '请选择一个值。',
  },
};
