import type { Translations } from './Translations.js';

export interface SliderStrings {
  range: string;
  invalid: string;
  notSet: string;
  required: string;
}

// Model-translated from the English.
export const sliderStrings: Translations<SliderStrings> = {
  en: {
    range: 'Range',
    invalid: 'Invalid value.',
    notSet: 'Not set',
    required: 'Choose a value.',
  },
  ar: {
    range: 'النطاق',
    invalid: 'قيمة غير صالحة.',
    notSet: 'غير محدد',
    required: 'اختر قيمة.',
  },
  de: {
    range: 'Bereich',
    invalid: 'Ungültiger Wert.',
    notSet: 'Nicht festgelegt',
    required: 'Wählen Sie einen Wert.',
  },
  es: {
    range: 'Intervalo',
    invalid: 'Valor no válido.',
    notSet: 'Sin definir',
    required: 'Elige un valor.',
  },
  fr: {
    range: 'Plage',
    invalid: 'Valeur non valide.',
    notSet: 'Non défini',
    required: 'Choisissez une valeur.',
  },
  he: {
    range: 'טווח',
    invalid: 'ערך לא תקין.',
    notSet: 'לא הוגדר',
    required: 'יש לבחור ערך.',
  },
  it: {
    range: 'Intervallo',
    invalid: 'Valore non valido.',
    notSet: 'Non impostato',
    required: 'Scegli un valore.',
  },
  ja: {
    range: '範囲',
    invalid: '値が無効です。',
    notSet: '未設定',
    required: '値を選択してください。',
  },
  ko: {
    range: '범위',
    invalid: '잘못된 값입니다.',
    notSet: '설정되지 않음',
    required: '값을 선택하세요.',
  },
  pt: {
    range: 'Intervalo',
    invalid: 'Valor inválido.',
    notSet: 'Não definido',
    required: 'Escolha um valor.',
  },
  ru: {
    range: 'Диапазон',
    invalid: 'Недопустимое значение.',
    notSet: 'Не задано',
    required: 'Выберите значение.',
  },
  zh: {
    range: '范围',
    invalid: '值无效。',
    notSet: '未设置',
    required: '请选择一个值。',
  },
};
