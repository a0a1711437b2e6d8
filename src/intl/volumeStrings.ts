import type { Translations } from './strings.js';

export interface VolumeStrings {
  volume: string;
  mute: string;
  unmute: string;
}

// Model-translated from the English.
export const volumeStrings: Translations<VolumeStrings> = {
  'en-US': { volume: 'Volume', mute: 'Mute', unmute: 'Unmute' },
  ar: { volume: 'مستوى الصوت', mute: 'كتم الصوت', unmute: 'إلغاء كتم الصوت' },
  de: { volume: 'Lautstärke', mute: 'Stummschalten', unmute: 'Ton einschalten' },
  es: { volume: 'Volumen', mute: 'Silenciar', unmute: 'Activar sonido' },
  fr: { volume: 'Volume', mute: 'Couper le son', unmute: 'Rétablir le son' },
  he: { volume: 'עוצמת קול', mute: 'השתקה', unmute: 'ביטול השתקה' },
  it: { volume: 'Volume', mute: 'Disattiva audio', unmute: 'Riattiva audio' },
  ja: { volume: '音量', mute: 'ミュート', unmute: 'ミュート解除' },
  ko: { volume: '볼륨', mute: '음소거', unmute: '음소거 해제' },
  pt: { volume: 'Volume', mute: 'Silenciar', unmute: 'Ativar som' },
  ru: { volume: 'Громкость', mute: 'Выключить звук', unmute: 'Включить звук' },
  zh: { volume: '音量', mute: '静音', unmute: '取消静音' },
};
