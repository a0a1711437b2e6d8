import type { Translations } from './strings.js';

export interface DateStrings {
  start: string;
  end: string;
  point: string;
  unit: string;
  presets: string;
  unavailable: string;
}

// Model-translated from the English.
export const dateStrings: Translations<DateStrings> = {
  'en-US': {
    start: 'Start',
    end: 'End',
    point: 'Position',
    unit: 'Time unit',
    presets: 'Presets',
    unavailable: 'These dates are not available.',
  },
  ar: {
    start: 'البداية',
    end: 'النهاية',
    point: 'الموضع',
    unit: 'وحدة الوقت',
    presets: 'نطاقات جاهزة',
    unavailable: 'هذه التواريخ غير متاحة.',
  },
  de: {
    start: 'Beginn',
    end: 'Ende',
    point: 'Position',
    unit: 'Zeiteinheit',
    presets: 'Vorgaben',
    unavailable: 'Dieser Zeitraum ist nicht verfügbar.',
  },
  es: {
    start: 'Inicio',
    end: 'Fin',
    point: 'Posición',
    unit: 'Unidad de tiempo',
    presets: 'Periodos predefinidos',
    unavailable: 'Estas fechas no están disponibles.',
  },
  fr: {
    start: 'Début',
    end: 'Fin',
    point: 'Position',
    unit: 'Unité de temps',
    presets: 'Périodes prédéfinies',
    unavailable: 'Ces dates ne sont pas disponibles.',
  },
  he: {
    start: 'התחלה',
    end: 'סיום',
    point: 'מיקום',
    unit: 'יחידת זמן',
    presets: 'טווחים מוכנים',
    unavailable: 'התאריכים האלה אינם זמינים.',
  },
  it: {
    start: 'Inizio',
    end: 'Fine',
    point: 'Posizione',
    unit: 'Unità di tempo',
    presets: 'Periodi predefiniti',
    unavailable: 'Queste date non sono disponibili.',
  },
  ja: {
    start: '開始',
    end: '終了',
    point: '位置',
    unit: '時間の単位',
    presets: 'プリセット',
    unavailable: 'この日付は選択できません。',
  },
  ko: {
    start: '시작',
    end: '종료',
    point: '위치',
    unit: '시간 단위',
    presets: '사전 설정',
    unavailable: '선택할 수 없는 날짜입니다.',
  },
  pt: {
    start: 'Início',
    end: 'Fim',
    point: 'Posição',
    unit: 'Unidade de tempo',
    presets: 'Períodos predefinidos',
    unavailable: 'Estas datas não estão disponíveis.',
  },
  ru: {
    start: 'Начало',
    end: 'Конец',
    point: 'Позиция',
    unit: 'Единица времени',
    presets: 'Готовые периоды',
    unavailable: 'Эти даты недоступны.',
  },
  zh: {
    start: '开始',
    end: '结束',
    point: '位置',
    unit: '时间单位',
    presets: '预设',
    unavailable: '这些日期不可用。',
  },
};
