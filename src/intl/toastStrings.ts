import type { Translations } from './Translations.js';

export interface ToastStrings {
  notifications: string;
  notification: string;
  somethingWentWrong: string;
  close: string;
  /** `{0}` is how many toasts are waiting. */
  moreToasts: string;
  clearToasts: string;
}

// Model-translated from the English.
export const toastStrings: Translations<ToastStrings> = {
  en: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Something went wrong',
    close: 'Close',
    moreToasts: '{0} more',
    clearToasts: 'Clear all',
  },
  ar: {
    notifications: 'الإشعارات',
    notification: 'إشعار',
    somethingWentWrong: 'حدث خطأ ما',
    close: 'إغلاق',
    moreToasts: '{0} أخرى',
    clearToasts: 'مسح الكل',
  },
  de: {
    notifications: 'Benachrichtigungen',
    notification: 'Benachrichtigung',
    somethingWentWrong: 'Etwas ist schiefgelaufen',
    close: 'Schließen',
    moreToasts: '{0} weitere',
    clearToasts: 'Alle schließen',
  },
  es: {
    notifications: 'Notificaciones',
    notification: 'Notificación',
    somethingWentWrong: 'Algo ha salido mal',
    close: 'Cerrar',
    moreToasts: '{0} más',
    clearToasts: 'Borrar todo',
  },
  fr: {
    notifications: 'Notifications',
    notification: 'Notification',
    somethingWentWrong: 'Une erreur s’est produite',
    close: 'Fermer',
    moreToasts: '{0} de plus',
    clearToasts: 'Tout effacer',
  },
  he: {
    notifications: 'התראות',
    notification: 'התראה',
    somethingWentWrong: 'משהו השתבש',
    close: 'סגירה',
    moreToasts: 'עוד {0}',
    clearToasts: 'ניקוי הכול',
  },
  it: {
    notifications: 'Notifiche',
    notification: 'Notifica',
    somethingWentWrong: 'Si è verificato un errore',
    close: 'Chiudi',
    moreToasts: '{0} in più',
    clearToasts: 'Cancella tutto',
  },
  ja: {
    notifications: '通知',
    notification: '通知',
    somethingWentWrong: '問題が発生しました',
    close: '閉じる',
    moreToasts: '他 {0} 件',
    clearToasts: 'すべて消去',
  },
  ko: {
    notifications: '알림',
    notification: '알림',
    somethingWentWrong: '문제가 발생했습니다',
    close: '닫기',
    moreToasts: '{0}개 더 있음',
    clearToasts: '모두 지우기',
  },
  pt: {
    notifications: 'Notificações',
    notification: 'Notificação',
    somethingWentWrong: 'Algo deu errado',
    close: 'Fechar',
    moreToasts: 'Mais {0}',
    clearToasts: 'Limpar tudo',
  },
  ru: {
    notifications: 'Уведомления',
    notification: 'Уведомление',
    somethingWentWrong: 'Что-то пошло не так',
    close: 'Закрыть',
    moreToasts: 'Ещё {0}',
    clearToasts: 'Очистить все',
  },
  zh: {
    notifications: '通知',
    notification: '通知',
    somethingWentWrong: '出了点问题',
    close: '关闭',
    moreToasts: '还有 {0} 条',
    clearToasts: '全部清除',
  },
};
