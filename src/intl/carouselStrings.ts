import type { Translations } from './strings.js';

export interface CarouselStrings {
  carousel: string;
  slide: string;
  chooseSlide: string;
  position: string;
  slides: string;
  playing: string;
  paused: string;
}

// Model-translated from the English.
export const carouselStrings: Translations<CarouselStrings> = {
  en: {
    carousel: 'carousel',
    slide: 'slide',
    chooseSlide: 'Choose a slide',
    position: '{0} of {1}',
    slides: 'Slides',
    playing: 'Playing',
    paused: 'Paused',
  },
  ar: {
    carousel: 'عرض دوّار',
    slide: 'شريحة',
    chooseSlide: 'اختيار شريحة',
    position: '{0} من {1}',
    slides: 'الشرائح',
    playing: 'قيد التشغيل',
    paused: 'متوقف مؤقتًا',
  },
  de: {
    carousel: 'Karussell',
    slide: 'Folie',
    chooseSlide: 'Folie auswählen',
    position: '{0} von {1}',
    slides: 'Folien',
    playing: 'Wiedergabe läuft',
    paused: 'Angehalten',
  },
  es: {
    carousel: 'carrusel',
    slide: 'diapositiva',
    chooseSlide: 'Elegir una diapositiva',
    position: '{0} de {1}',
    slides: 'Diapositivas',
    playing: 'Reproduciendo',
    paused: 'En pausa',
  },
  fr: {
    carousel: 'carrousel',
    slide: 'diapositive',
    chooseSlide: 'Choisir une diapositive',
    position: '{0} sur {1}',
    slides: 'Diapositives',
    playing: 'Lecture en cours',
    paused: 'En pause',
  },
  he: {
    carousel: 'קרוסלה',
    slide: 'שקופית',
    chooseSlide: 'בחירת שקופית',
    position: '{0} מתוך {1}',
    slides: 'שקופיות',
    playing: 'פועל',
    paused: 'מושהה',
  },
  it: {
    carousel: 'carosello',
    slide: 'diapositiva',
    chooseSlide: 'Scegli una diapositiva',
    position: '{0} di {1}',
    slides: 'Diapositive',
    playing: 'In riproduzione',
    paused: 'In pausa',
  },
  ja: {
    carousel: 'カルーセル',
    slide: 'スライド',
    chooseSlide: 'スライドを選択',
    position: '{1} 枚中 {0} 枚目',
    slides: 'スライド一覧',
    playing: '再生中',
    paused: '一時停止中',
  },
  ko: {
    carousel: '캐러셀',
    slide: '슬라이드',
    chooseSlide: '슬라이드 선택',
    position: '{1}개 중 {0}번째',
    slides: '슬라이드 목록',
    playing: '재생 중',
    paused: '일시 정지됨',
  },
  pt: {
    carousel: 'carrossel',
    slide: 'slide',
    chooseSlide: 'Escolher um slide',
    position: '{0} de {1}',
    slides: 'Slides',
    playing: 'Reproduzindo',
    paused: 'Pausado',
  },
  ru: {
    carousel: 'карусель',
    slide: 'слайд',
    chooseSlide: 'Выбор слайда',
    position: '{0} из {1}',
    slides: 'Слайды',
    playing: 'Воспроизводится',
    paused: 'Приостановлено',
  },
  zh: {
    carousel: '轮播',
    slide: '幻灯片',
    chooseSlide: '选择幻灯片',
    position: '第 {0} 张，共 {1} 张',
    slides: '幻灯片列表',
    playing: '正在播放',
    paused: '已暂停',
  },
};
