import { useEffect, useRef, type RefObject } from 'react';
import { useLocale } from 'react-aria-components/I18nProvider';
import { announce } from '../../host/announce.js';
import { windowOf } from '../../dom/element.js';
import { useEvent } from '../../hooks/useEvent.js';
import { playbackStrings } from '../../intl/playbackStrings.js';
import { useStrings } from '../../intl/strings.js';
import type { CarouselView } from './context.js';
import { inViewAt, isCurrent } from './layout.js';
import { PICKERS } from './presses.js';
import type { Autoplay } from './useAutoplay.js';
import type { Motion } from './useMotion.js';

/** Enough to know a slide by, in characters. The rest is there to be read. */
const LONGEST = 200;

/** The words that a screen reader would find in a node. */
function wordsIn(node: Node): string {
  if (node.nodeType === node.TEXT_NODE) return node.textContent!;
  if (node.nodeType !== node.ELEMENT_NODE) return '';
  const element = node as Element;
  const { display } = windowOf(element).getComputedStyle(element);
  if (display === 'none' || element.matches('[aria-hidden=true], style, script')) return '';
  const name = element.getAttribute('aria-label') ?? element.getAttribute('alt');
  if (name !== null) return ` ${name} `;
  return display === 'inline' && element.hasChildNodes()
    ? contentOf(element)
    : ` ${contentOf(element)} `;
}

const contentOf = (element: Element) => Array.from(element.childNodes, wordsIn).join('');

/** The name that the app gave a slide, or else the start of its content. */
function describe(slide: Element, defaultName: string): string {
  const page = slide.getRootNode() as Document;
  const labels = slide.getAttribute('aria-labelledby')?.split(' ') ?? [];
  const labelled = labels.map((id) => page.getElementById(id)?.textContent ?? '').join(' ');
  const name = slide.getAttribute('aria-label');
  const givenName = name === defaultName ? undefined : name;
  const text = labelled.trim() || givenName || contentOf(slide);
  const words = text.replace(/\s+/g, ' ').trim();
  return words.length > LONGEST ? `${words.slice(0, LONGEST).replace(/ \S*$/, '')}…` : words;
}

/** Says what each move brought into view, and what the play button did. Returns its handler. */
export function useSpeech(
  rootRef: RefObject<HTMLElement | null>,
  { index, layout }: Motion,
  { isPlaying, isRotating, toggle }: Autoplay,
  { nameOf }: CarouselView,
): () => void {
  const playback = useStrings(playbackStrings, useLocale().locale);
  const sayArrival = useEvent((from: number) => {
    const root = rootRef.current;
    if (!root || !layout || !isCurrent(layout) || isRotating) return;
    const { slides } = layout;
    const before = inViewAt(layout, from);
    const phrases = inViewAt(layout, index)
      .filter((slide) => !before.includes(slide))
      .map((slide) => describe(slides[slide]!, nameOf(slide, slides.length)));
    // Focus follows the dots and the thumbnails, whose names are the position.
    if (!root.querySelector(`${PICKERS}:focus`)) phrases.push(nameOf(index, slides.length));
    const text = phrases.filter(Boolean).join(', ');
    if (text) announce(root, text);
  });

  const previousRef = useRef({ index, layout });
  useEffect(() => {
    const previous = previousRef.current;
    previousRef.current = { index, layout };
    // An index that changes with the layout is no move.
    if (previous.layout === layout && previous.index !== index) sayArrival(previous.index);
  }, [index, layout, sayArrival]);

  // Screen readers do not all say that a focused button's name has changed.
  const wantedRef = useRef<boolean>(undefined);
  useEffect(() => {
    if (wantedRef.current !== isPlaying || !rootRef.current) return;
    wantedRef.current = undefined;
    announce(rootRef.current, playback(isPlaying ? 'playing' : 'paused'));
  }, [rootRef, isPlaying, playback]);

  return useEvent(() => {
    wantedRef.current = !isPlaying;
    toggle();
  });
}
