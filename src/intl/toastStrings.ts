import type { Translations } from './Translations.js';

export interface ToastStrings {
  notifications: string;
  notification: string;
  somethingWentWrong: string;
}

// Model-translated from the English.
export const toastStrings: Translations<ToastStrings> = {
  en: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Something went wrong',
  },
  ar: { notifications: 'الإشعارات', notification: 'إشعار', somethingWentWrong: 'حدث خطأ ما' },
  de: {
    notifications: 'Benachrichtigungen',
    notification: 'Benachrichtigung',
    somethingWentWrong: 'Etwas ist schiefgelaufen',
  },
  es: {
    notifications: 'Notificaciones',
    notification: 'Notificación',
    somethingWentWrong: 'Algo ha salido mal',
  },
  fr: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Une erreur s’est produite',
  },
  he: { notifications: 'התראות', notification: 'התראה', somethingWentWrong: 'משהו השתבש' },
  it: {
    notifications: 'Notifiche',
    notification: 'Notifica',
    somethingWentWrong: 'Si è verificato un errore',
  },
  ja: { notifications: '通知', notification: '通知', somethingWentWrong: '問題が発生しました' },
  ko: { notifications: '알림', notification: '알림', somethingWentWrong: '문제가 발생했습니다' },
  pt: {
    notifications: 'Notificações',
    notification: 'Notificação',
    somethingWentWrong: 'Algo deu errado',
  },
  ru: {
    notifications: 'Уведомления',
    notification: 'Уведомление',
    somethingWentWrong: 'Что-то пошло не так',
  },
  zh: { notifications: '通知', notification: '通知', somethingWentWrong: '出了点问题' },
};
