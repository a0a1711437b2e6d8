import type { Translations } from './Translations.js';

export interface CarouselStrings {
  carousel: string;
  slide: string;
  chooseSlide: string;
  position: string;
  slides: string;
}

// Model-translated from the English.
export const carouselStrings: Translations<CarouselStrings> = {
  en: {
    carousel: 'carousel',
    slide: 'slide',
    chooseSlide: 'Choose a slide',
    position: '{0} of {1}',
    slides: 'Slides',
  },
  ar: {
    carousel: 'عرض دوّار',
    slide: 'شريحة',
    chooseSlide: 'اختيار شريحة',
    position: '{0} من {1}',
    slides: 'الشرائح',
  },
  de: {
    carousel: 'Karussell',
    slide: 'Folie',
    chooseSlide: 'Folie auswählen',
    position: '{0} von {1}',
    slides: 'Folien',
  },
  es: {
    carousel: 'carrusel',
    slide: 'diapositiva',
    chooseSlide: 'Elegir una diapositiva',
    position: '{0} de {1}',
    slides: 'Diapositivas',
  },
  fr: {
    carousel: 'carrousel',
    slide: 'diapositive',
    chooseSlide: 'Choisir une diapositive',
    position: '{0} sur {1}',
    slides: 'Diapositives',
  },
  he: {
    carousel: 'קרוסלה',
    slide: 'שקופית',
    chooseSlide: 'בחירת שקופית',
    position: '{0} מתוך {1}',
    slides: 'שקופיות',
  },
  it: {
    carousel: 'carosello',
    slide: 'diapositiva',
    chooseSlide: 'Scegli una diapositiva',
    position: '{0} di {1}',
    slides: 'Diapositive',
  },
  ja: {
    carousel: 'カルーセル',
    slide: 'スライド',
    chooseSlide: 'スライドを選択',
    position: '{1} 枚中 {0} 枚目',
    slides: 'スライド一覧',
  },
  ko: {
    carousel: '캐러셀',
    slide: '슬라이드',
    chooseSlide: '슬라이드 선택',
    position: '{1}개 중 {0}번째',
    slides: '슬라이드 목록',
  },
  pt: {
    carousel: 'carrossel',
    slide: 'slide',
    chooseSlide: 'Escolher um slide',
    position: '{0} de {1}',
    slides: 'Slides',
  },
  ru: {
    carousel: 'карусель',
    slide: 'слайд',
    chooseSlide: 'Выбор слайда',
    position: '{0} из {1}',
    slides: 'Слайды',
  },
  zh: {
    carousel: '轮播',
    slide: '幻灯片',
    chooseSlide: '选择幻灯片',
    position: '第 {0} 张，共 {1} 张',
    slides: '幻灯片列表',
  },
};
