import type { Translations } from './strings.js';

export interface CarouselStrings {
  carousel: string;
  slide: string;
  chooseSlide: string;
  position: string;
}

// Model-translated from the English.
export const carouselStrings: Translations<CarouselStrings> = {
  en: {
    carousel: 'carousel',
    slide: 'slide',
    chooseSlide: 'Choose a slide',
    position: '{0} of {1}',
  },
  ar: { carousel: 'عرض دوّار', slide: 'شريحة', chooseSlide: 'اختيار شريحة', position: '{0} من {1}' },
  de: {
    carousel: 'Karussell',
    slide: 'Folie',
    chooseSlide: 'Folie auswählen',
    position: '{0} von {1}',
  },
  es: {
    carousel: 'carrusel',
    slide: 'diapositiva',
    chooseSlide: 'Elegir una diapositiva',
    position: '{0} de {1}',
  },
  fr: {
    carousel: 'carrousel',
    slide: 'diapositive',
    chooseSlide: 'Choisir une diapositive',
    position: '{0} sur {1}',
  },
  he: {
    carousel: 'קרוסלה',
    slide: 'שקופית',
    chooseSlide: 'בחירת שקופית',
    position: '{0} מתוך {1}',
  },
  it: {
    carousel: 'carosello',
    slide: 'diapositiva',
    chooseSlide: 'Scegli una diapositiva',
    position: '{0} di {1}',
  },
  ja: {
    carousel: 'カルーセル',
    slide: 'スライド',
    chooseSlide: 'スライドを選択',
    position: '{1} 枚中 {0} 枚目',
  },
  ko: {
    carousel: '캐러셀',
    slide: '슬라이드',
    chooseSlide: '슬라이드 선택',
    position: '{1}개 중 {0}번째',
  },
  pt: {
    carousel: 'carrossel',
    slide: 'slide',
    chooseSlide: 'Escolher um slide',
    position: '{0} de {1}',
  },
  ru: { carousel: 'карусель', slide: 'слайд', chooseSlide: 'Выбор слайда', position: '{0} из {1}' },
  zh: {
    carousel: '轮播',
    slide: '幻灯片',
    chooseSlide: '选择幻灯片',
    position: '第 {0} 张，共 {1} 张',
  },
};
