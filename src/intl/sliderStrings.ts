import type { Translations } from './strings.js';

export interface SliderStrings {
  minimum: string;
  maximum: string;
  thumb: string;
  range: string;
  increase: string;
  decrease: string;
  addThumb: string;
  removeThumb: string;
  invalid: string;
}

// Model-translated from the English.
export const sliderStrings: Translations<SliderStrings> = {
  'en-US': {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Value {0}',
    range: 'Range',
    increase: 'Increase',
    decrease: 'Decrease',
    addThumb: 'Add value',
    removeThumb: 'Remove value',
    invalid: 'Invalid value.',
  },
  ar: {
    minimum: 'الحد الأدنى',
    maximum: 'الحد الأقصى',
    thumb: 'القيمة {0}',
    range: 'النطاق',
    increase: 'زيادة',
    decrease: 'إنقاص',
    addThumb: 'إضافة قيمة',
    removeThumb: 'إزالة القيمة',
    invalid: 'قيمة غير صالحة.',
  },
  de: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Wert {0}',
    range: 'Bereich',
    increase: 'Erhöhen',
    decrease: 'Verringern',
    addThumb: 'Wert hinzufügen',
    removeThumb: 'Wert entfernen',
    invalid: 'Ungültiger Wert.',
  },
  es: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    increase: 'Aumentar',
    decrease: 'Reducir',
    addThumb: 'Añadir valor',
    removeThumb: 'Quitar valor',
    invalid: 'Valor no válido.',
  },
  fr: {
    minimum: 'Minimum',
    maximum: 'Maximum',
    thumb: 'Valeur {0}',
    range: 'Plage',
    increase: 'Augmenter',
    decrease: 'Diminuer',
    addThumb: 'Ajouter une valeur',
    removeThumb: 'Supprimer la valeur',
    invalid: 'Valeur non valide.',
  },
  he: {
    minimum: 'מינימום',
    maximum: 'מקסימום',
    thumb: 'ערך {0}',
    range: 'טווח',
    increase: 'הגדלה',
    decrease: 'הקטנה',
    addThumb: 'הוספת ערך',
    removeThumb: 'הסרת ערך',
    invalid: 'ערך לא תקין.',
  },
  it: {
    minimum: 'Minimo',
    maximum: 'Massimo',
    thumb: 'Valore {0}',
    range: 'Intervallo',
    increase: 'Aumenta',
    decrease: 'Riduci',
    addThumb: 'Aggiungi valore',
    removeThumb: 'Rimuovi valore',
    invalid: 'Valore non valido.',
  },
  ja: {
    minimum: '最小',
    maximum: '最大',
    thumb: '値 {0}',
    range: '範囲',
    increase: '増やす',
    decrease: '減らす',
    addThumb: '値を追加',
    removeThumb: '値を削除',
    invalid: '値が無効です。',
  },
  ko: {
    minimum: '최소',
    maximum: '최대',
    thumb: '값 {0}',
    range: '범위',
    increase: '증가',
    decrease: '감소',
    addThumb: '값 추가',
    removeThumb: '값 삭제',
    invalid: '잘못된 값입니다.',
  },
  pt: {
    minimum: 'Mínimo',
    maximum: 'Máximo',
    thumb: 'Valor {0}',
    range: 'Intervalo',
    increase: 'Aumentar',
    decrease: 'Diminuir',
    addThumb: 'Adicionar valor',
    removeThumb: 'Remover valor',
    invalid: 'Valor inválido.',
  },
  ru: {
    minimum: 'Минимум',
    maximum: 'Максимум',
    thumb: 'Значение {0}',
    range: 'Диапазон',
    increase: 'Увеличить',
    decrease: 'Уменьшить',
    addThumb: 'Добавить значение',
    removeThumb: 'Удалить значение',
    invalid: 'Недопустимое значение.',
  },
  zh: {
    minimum: '最小值',
    maximum: '最大值',
    thumb: '值 {0}',
    range: '范围',
    increase: '增加',
    decrease: '减少',
    addThumb: '添加值',
    removeThumb: '移除值',
    invalid: '值无效。',
  },
};
