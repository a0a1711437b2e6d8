import type { Translations } from './Translations.js';

export interface ToastStrings {
  notifications: string;
  notification: string;
  somethingWentWrong: string;
  close: string;
}

// Model-translated from the English.
export const toastStrings: Translations<ToastStrings> = {
  en: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Something went wrong',
    close: 'Close',
  },
  ar: {
    notifications: 'الإشعارات',
    notification: 'إشعار',
    somethingWentWrong: 'حدث خطأ ما',
    close: 'إغلاق',
  },
  de: {
    notifications: 'Benachrichtigungen',
    notification: 'Benachrichtigung',
    somethingWentWrong: 'Etwas ist schiefgelaufen',
    close: 'Schließen',
  },
  es: {
    notifications: 'Notificaciones',
    notification: 'Notificación',
    somethingWentWrong: 'Algo ha salido mal',
    close: 'Cerrar',
  },
  fr: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Une erreur s’est produite',
    close: 'Fermer',
  },
  he: {
    notifications: 'התראות',
    notification: 'התראה',
    somethingWentWrong: 'משהו השתבש',
    close: 'סגירה',
  },
  it: {
    notifications: 'Notifiche',
    notification: 'Notifica',
    somethingWentWrong: 'Si è verificato un errore',
    close: 'Chiudi',
  },
  ja: {
    notifications: '通知',
    notification: '通知',
    somethingWentWrong: '問題が発生しました',
    close: '閉じる',
  },
  ko: {
    notifications: '알림',
    notification: '알림',
    somethingWentWrong: '문제가 발생했습니다',
    close: '닫기',
  },
  pt: {
    notifications: 'Notificações',
    notification: 'Notificação',
    somethingWentWrong: 'Algo deu errado',
    close: 'Fechar',
  },
  ru: {
    notifications: 'Уведомления',
    notification: 'Уведомление',
    somethingWentWrong: 'Что-то пошло не так',
    close: 'Закрыть',
  },
  zh: {
    notifications: '通知',
    notification: '通知',
    somethingWentWrong: '出了点问题',
    close: '关闭',
  },
};
