import type { Translations } from './Translations.js';

export interface PresetStrings {
  last7Days: string;
  last30Days: string;
  thisMonth: string;
  lastMonth: string;
  thisYear: string;
}

// Model-translated from the English.
export const presetStrings: Translations<PresetStrings> = {
  en: {
    last7Days: 'Last 7 days',
    last30Days: 'Last 30 days',
    thisMonth: 'This month',
    lastMonth: 'Last month',
    thisYear: 'This year',
  },
  ar: {
    last7Days: 'آخر 7 أيام',
    last30Days: 'آخر 30 يومًا',
    thisMonth: 'هذا الشهر',
    lastMonth: 'الشهر الماضي',
    thisYear: 'هذه السنة',
  },
  de: {
    last7Days: 'Letzte 7 Tage',
    last30Days: 'Letzte 30 Tage',
    thisMonth: 'Dieser Monat',
    lastMonth: 'Letzter Monat',
    thisYear: 'Dieses Jahr',
  },
  es: {
    last7Days: 'Últimos 7 días',
    last30Days: 'Últimos 30 días',
    thisMonth: 'Este mes',
    lastMonth: 'El mes pasado',
    thisYear: 'Este año',
  },
  fr: {
    last7Days: '7 derniers jours',
    last30Days: '30 derniers jours',
    thisMonth: 'Ce mois-ci',
    lastMonth: 'Le mois dernier',
    thisYear: 'Cette année',
  },
  he: {
    last7Days: '7 הימים האחרונים',
    last30Days: '30 הימים האחרונים',
    thisMonth: 'החודש',
    lastMonth: 'החודש שעבר',
    thisYear: 'השנה',
  },
  it: {
    last7Days: 'Ultimi 7 giorni',
    last30Days: 'Ultimi 30 giorni',
    thisMonth: 'Questo mese',
    lastMonth: 'Mese scorso',
    thisYear: 'Quest’anno',
  },
  ja: {
    last7Days: '過去7日間',
    last30Days: '過去30日間',
    thisMonth: '今月',
    lastMonth: '先月',
    thisYear: '今年',
  },
  ko: {
    last7Days: '최근 7일',
    last30Days: '최근 30일',
    thisMonth: '이번 달',
    lastMonth: '지난달',
    thisYear: '올해',
  },
  pt: {
    last7Days: 'Últimos 7 dias',
    last30Days: 'Últimos 30 dias',
    thisMonth: 'Este mês',
    lastMonth: 'Mês passado',
    thisYear: 'Este ano',
  },
  ru: {
    last7Days: 'Последние 7 дней',
    last30Days: 'Последние 30 дней',
    thisMonth: 'Этот месяц',
    lastMonth: 'Прошлый месяц',
    thisYear: 'Этот год',
  },
  zh: {
    last7Days: '最近7天',
    last30Days: '最近30天',
    thisMonth: '本月',
    lastMonth: '上个月',
    thisYear: '今年',
  },
};
