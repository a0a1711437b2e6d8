import type { Translations } from './strings.js';

export interface ToastStrings {
  notifications: string;
  notification: string;
  close: string;
}

// Model-translated from the English.
export const toastStrings: Translations<ToastStrings> = {
  'en-US': { notifications: 'Notifications', notification: 'Notification', close: 'Close' },
  ar: { notifications: 'الإشعارات', notification: 'إشعار', close: 'إغلاق' },
  de: { notifications: 'Benachrichtigungen', notification: 'Benachrichtigung', close: 'Schließen' },
  es: { notifications: 'Notificaciones', notification: 'Notificación', close: 'Cerrar' },
  fr: { notifications: 'Notifications', notification: 'Notification', close: 'Fermer' },
  he: { notifications: 'התראות', notification: 'התראה', close: 'סגירה' },
  it: { notifications: 'Notifiche', notification: 'Notifica', close: 'Chiudi' },
  ja: { notifications: '通知', notification: '通知', close: '閉じる' },
  ko: { notifications: '알림', notification: '알림', close: '닫기' },
  pt: { notifications: 'Notificações', notification: 'Notificação', close: 'Fechar' },
  ru: { notifications: 'Уведомления', notification: 'Уведомление', close: 'Закрыть' },
  zh: { notifications: '通知', notification: '通知', close: '关闭' },
};
