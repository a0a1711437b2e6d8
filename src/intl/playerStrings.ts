import type { Translations } from './strings.js';

export interface PlayerStrings {
  previous: string;
  next: string;
  play: string;
  pause: string;
}

// Model-translated from the English.
export const playerStrings: Translations<PlayerStrings> = {
  'en-US': { previous: 'Previous', next: 'Next', play: 'Play', pause: 'Pause' },
  ar: { previous: 'السابق', next: 'التالي', play: 'تشغيل', pause: 'إيقاف مؤقت' },
  de: { previous: 'Zurück', next: 'Weiter', play: 'Abspielen', pause: 'Anhalten' },
  es: { previous: 'Anterior', next: 'Siguiente', play: 'Reproducir', pause: 'Pausar' },
  fr: { previous: 'Précédent', next: 'Suivant', play: 'Lecture', pause: 'Pause' },
  he: { previous: 'הקודם', next: 'הבא', play: 'הפעלה', pause: 'השהיה' },
  it: { previous: 'Precedente', next: 'Successivo', play: 'Riproduci', pause: 'Pausa' },
  ja: { previous: '前へ', next: '次へ', play: '再生', pause: '一時停止' },
  ko: { previous: '이전', next: '다음', play: '재생', pause: '일시 정지' },
  pt: { previous: 'Anterior', next: 'Próximo', play: 'Reproduzir', pause: 'Pausar' },
  ru: { previous: 'Назад', next: 'Вперёд', play: 'Воспроизвести', pause: 'Пауза' },
  zh: { previous: '上一个', next: '下一个', play: '播放', pause: '暂停' },
};
