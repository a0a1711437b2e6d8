import type { Translations } from './Translations.js';

export interface DateStrings {
  start: string;
  end: string;
  point: string;
  unavailable: string;
}

// Model-translated from the English.
export const dateStrings: Translations<DateStrings> = {
  en: {
    start: 'Start',
    end: 'End',
    point: 'Position',
    unavailable: 'These dates are not available.',
  },
  ar: { start: 'البداية', end: 'النهاية', point: 'الموضع', unavailable: 'هذه التواريخ غير متاحة.' },
  de: {
    start: 'Beginn',
    end: 'Ende',
    point: 'Position',
    unavailable: 'Dieser Zeitraum ist nicht verfügbar.',
  },
  es: {
    start: 'Inicio',
    end: 'Fin',
    point: 'Posición',
    unavailable: 'Estas fechas no están disponibles.',
  },
  fr: {
    start: 'Début',
    end: 'Fin',
    point: 'Position',
    unavailable: 'Ces dates ne sont pas disponibles.',
  },
  he: { start: 'התחלה', end: 'סיום', point: 'מיקום', unavailable: 'התאריכים האלה אינם זמינים.' },
  it: {
    start: 'Inizio',
    end: 'Fine',
    point: 'Posizione',
    unavailable: 'Queste date non sono disponibili.',
  },
  ja: { start: '開始', end: '終了', point: '位置', unavailable: 'この日付は選択できません。' },
  ko: { start: '시작', end: '종료', point: '위치', unavailable: '선택할 수 없는 날짜입니다.' },
  pt: {
    start: 'Início',
    end: 'Fim',
    point: 'Posição',
    unavailable: 'Estas datas não estão disponíveis.',
  },
  ru: { start: 'Начало', end: 'Конец', point: 'Позиция', unavailable: 'Эти даты недоступны.' },
  zh: { start: '开始', end: '结束', point: '位置', unavailable: '这些日期不可用。' },
};
