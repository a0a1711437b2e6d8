import type { Translations } from './strings.js';

export interface ToastStrings {
  notifications: string;
  notification: string;
}

// Model-translated from the English.
export const toastStrings: Translations<ToastStrings> = {
  en: { notifications: 'Notifications', notification: 'Notification' },
  ar: { notifications: 'الإشعارات', notification: 'إشعار' },
  de: { notifications: 'Benachrichtigungen', notification: 'Benachrichtigung' },
  es: { notifications: 'Notificaciones', notification: 'Notificación' },
  fr: { notifications: 'Notifications', notification: 'Notification' },
  he: { notifications: 'התראות', notification: 'התראה' },
  it: { notifications: 'Notifiche', notification: 'Notifica' },
  ja: { notifications: '通知', notification: '通知' },
  ko: { notifications: '알림', notification: '알림' },
  pt: { notifications: 'Notificações', notification: 'Notificação' },
  ru: { notifications: 'Уведомления', notification: 'Уведомление' },
  zh: { notifications: '通知', notification: '通知' },
};
