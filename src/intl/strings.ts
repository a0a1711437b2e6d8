'use client';

import { createContext, useCallback, useContext, type Context } from 'react';
import type { ButtonStrings } from './buttonStrings.js';
import type { CarouselStrings } from './carouselStrings.js';
import type { ChoiceStrings } from './choiceStrings.js';
import type { CompareStrings } from './compareStrings.js';
import type { DialStrings } from './dialStrings.js';
import type { PadStrings } from './padStrings.js';
import type { DateStrings } from './dateStrings.js';
import type { PlaybackStrings } from './playbackStrings.js';
import type { SeekStrings } from './seekStrings.js';
import type { PresetStrings } from './presetStrings.js';
import type { RangeStrings } from './rangeStrings.js';
import type { SliderStrings } from './sliderStrings.js';
import type { ThumbStrings } from './thumbStrings.js';
import type { ToastStrings } from './toastStrings.js';
import type { Translations } from './Translations.js';
import type { VolumeStrings } from './volumeStrings.js';

/** Every built-in string. `{0}` and `{1}` stand for the values that a string is given. */
export type Strings = SliderStrings &
  DateStrings &
  ButtonStrings &
  ChoiceStrings &
  CompareStrings &
  DialStrings &
  PadStrings &
  PlaybackStrings &
  PresetStrings &
  RangeStrings &
  SeekStrings &
  ThumbStrings &
  ToastStrings &
  VolumeStrings &
  CarouselStrings;

/** Overrides built-in strings for a subtree, in whatever language it is in. */
export const StringsContext: Context<Partial<Strings> | null> =
  createContext<Partial<Strings> | null>(null);

export type Translate<T> = (key: keyof T, ...values: string[]) => string;

export function useStrings<T extends Partial<Strings>>(
  translations: Translations<T>,
  locale: string,
): Translate<T> {
  const overrides = useContext(StringsContext) as Partial<Record<keyof T, string>> | null;
  return useCallback(
    (key, ...values) => {
      const strings = translations[locale.split('-')[0]!] ?? translations.en;
      const text = overrides?.[key] ?? (strings[key] as string);
      return text.replace(/{(\d)}/g, (_, index: number) => values[index] ?? '');
    },
    [overrides, translations, locale],
  );
}
