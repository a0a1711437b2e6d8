import type { Translations } from './Translations.js';

export interface SliderStrings {
  invalid: string;
  notSet: string;
  required: string;
}

// Model-translated from the English.
export const sliderStrings: Translations<SliderStrings> = {
  en: {
    invalid: 'Invalid value.',
    notSet: 'Not set',
    required: 'Choose a value.',
  },
  ar: {
    invalid: 'قيمة غير صالحة.',
    notSet: 'غير محدد',
    required: 'اختر قيمة.',
  },
  de: {
    invalid: 'Ungültiger Wert.',
    notSet: 'Nicht festgelegt',
    required: 'Wählen Sie einen Wert.',
  },
  es: {
    invalid: 'Valor no válido.',
    notSet: 'Sin definir',
    required: 'Elige un valor.',
  },
  fr: {
    invalid: 'Valeur non valide.',
    notSet: 'Non défini',
    required: 'Choisissez une valeur.',
  },
  he: {
    invalid: 'ערך לא תקין.',
    notSet: 'לא הוגדר',
    required: 'יש לבחור ערך.',
  },
  it: {
    invalid: 'Valore non valido.',
    notSet: 'Non impostato',
    required: 'Scegli un valore.',
  },
  ja: {
    invalid: '値が無効です。',
    notSet: '未設定',
    required: '値を選択してください。',
  },
  ko: {
    invalid: '잘못된 값입니다.',
    notSet: '설정되지 않음',
    required: '값을 선택하세요.',
  },
  pt: {
    invalid: 'Valor inválido.',
    notSet: 'Não definido',
    required: 'Escolha um valor.',
  },
  ru: {
    invalid: 'Недопустимое значение.',
    notSet: 'Не задано',
    required: 'Выберите значение.',
  },
  zh: {
    invalid: '值无效。',
    notSet: '未设置',
    required: '请选择一个值。',
  },
};
