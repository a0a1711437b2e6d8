import type { Translations } from './Translations.js';

export interface PlaybackStrings {
  playing: string;
  paused: string;
}

// Model-translated from the English.
export const playbackStrings: Translations<PlaybackStrings> = {
  en: { playing: 'Playing', paused: 'Paused' },
  ar: { playing: 'قيد التشغيل', paused: 'متوقف مؤقتًا' },
  de: { playing: 'Wiedergabe läuft', paused: 'Angehalten' },
  es: { playing: 'Reproduciendo', paused: 'En pausa' },
  fr: { playing: 'Lecture en cours', paused: 'En pause' },
  he: { playing: 'פועל', paused: 'מושהה' },
  it: { playing: 'In riproduzione', paused: 'In pausa' },
  ja: { playing: '再生中', paused: '一時停止中' },
  ko: { playing: '재생 중', paused: '일시 정지됨' },
  pt: { playing: 'Reproduzindo', paused: 'Pausado' },
  ru: { playing: 'Воспроизводится', paused: 'Приостановлено' },
  zh: { playing: '正在播放', paused: '已暂停' },
};
