import type { scenes } from './page/scenes.js';

/** Said exactly once, never, or once or twice, for a repeat that docs/accessibility.md lists. */
export type Phrase = string | { not: string } | { repeated: string };

/** Keys by xdotool's names, with spaces between them, and then what Orca must say. */
type Step = [keys: string, ...phrases: Phrase[]];

export interface Case {
  scene: keyof typeof scenes;
  steps: Step[];
}

const on = (scene: Case['scene'], ...steps: Step[]): Case => ({ scene, steps });

/** Orca drops only some repeats, by the order of its events, so this makes many. */
const repeatedly = (scene: Case['scene'], words: string) =>
  on(scene, ['Tab', 'Go'], ...Array.from({ length: 8 }, (): Step => ['Return', words]));

/**
 * Focus starts just before the scene. Orca drops a value that equals the last one it spoke, so
 * neighbouring cases use different ones.
 */
export const cases: Record<string, Case> = {
  'a native range input, as a control': on(
    'native',
    ['Tab', 'Native horizontal slider 12'],
    ['Right', '13'],
  ),
  'a vertical Slider': on('upright', ['Tab', 'Height vertical slider', '44'], ['Up', '45']),
  Slider: on(
    'slider',
    ['Tab', 'Level horizontal slider', '30', 'Of the tank'],
    ['Right', '31'],
    ['End', '100'],
  ),
  'a mark is said with its value': on(
    'marks',
    ['Tab', '40'],
    ['Right', '50, Warm', '50', 'Warm'],
    ['Right', '60', { not: 'Warm' }],
  ),
  'steppers say the new value': on(
    'steppers',
    ['Tab', 'Increase'],
    ['Return', '22'],
    ['Tab', 'Decrease'],
    ['space', '21'],
  ),
  'the same announcement twice': on(
    'steppers',
    ['Tab'],
    ['Return', '22'],
    ['Tab Tab'],
    ['Left', '21'],
    ['shift+Tab shift+Tab', 'Increase'],
    ['Return', '22'],
  ),
  'a linked field': on(
    'linked',
    ['Tab', '63'],
    ['Right', '64'],
    ['Tab', 'Width', '64'],
    ['Up', '65'],
    ['BackSpace BackSpace 7 5'],
    ['Return'],
    ['shift+Tab', 'Width horizontal slider', '75'],
  ),
  RangeSlider: on(
    'range',
    ['Tab', 'Minimum Price', '20'],
    ['Right', '21'],
    ['Tab', 'Maximum Price', '80'],
    ['Left', '79'],
  ),
  'keys add and remove a thumb': on(
    'editing',
    ['Tab', 'Value 1', '10'],
    ['Return', 'Value 2', { repeated: '50' }],
    ['Delete', '90'],
  ),
  'buttons add and remove a thumb': on(
    'editingButtons',
    ['Tab', 'Add value'],
    ['Return', '14, 54, 94'],
    ['Tab', 'Remove value'],
    ['Return', '14–94'],
  ),
  SplitSlider: on(
    'split',
    ['Tab', 'Mine 60%, Theirs 40%'],
    ['Right', 'Mine 70%, Theirs 30%', 'You pay 140 euros'],
  ),
  VolumeSlider: on(
    'volume',
    ['Tab', 'Mute'],
    ['Return', 'Muted'],
    ['Return', '40%'],
    ['Tab', 'Volume', '40%'],
    ['Right', '50%'],
  ),
  ColorSlider: on('color', ['Tab', 'Hue horizontal slider', '200°, cyan blue'], ['Right', '201°']),
  Dial: on('dial', ['Tab', 'Start Sleep', '23'], ['Up', '0'], ['Tab', 'End Sleep', '7']),
  XYPad: on(
    'pad',
    ['Tab', 'Horizontal Focus', '33'],
    ['Right', '34'],
    ['Up', 'Vertical Focus vertical slider', { repeated: '67' }],
    ['Up', '68'],
    ['Left', 'Horizontal Focus', { repeated: '33' }],
  ),
  CompareSlider: on('compare', ['Tab', 'Raw 50%, Graded 50%'], ['Right', 'Raw 55%, Graded 45%']),
  NumberScrubber: on('scrubber', ['Tab', 'Radius', '17'], ['Up', '18']),
  SeekSlider: on(
    'seek',
    ['Tab', 'Seek horizontal slider', '1 minute, 2 seconds of 3 minutes, Intro'],
    ['Right', '1 minute, 7 seconds of 3 minutes, Chorus'],
  ),
  NumberField: on('number', ['Tab', 'Copies', '2'], ['Up', '3']),
  DateSlider: on(
    'date',
    ['Tab', 'Day horizontal slider', 'Jun 10, 2025'],
    ['Right', 'Jun 11, 2025'],
  ),
  "a timeline's buttons": on(
    'timeline',
    ['Tab', 'Next'],
    ['Return', 'Jun 21, 2025'],
    ['Tab', 'Previous'],
    ['Return', 'Jun 20, 2025'],
    ['Tab', 'Play'],
    ['Return', 'Playing'],
    ['Return', 'Paused'],
  ),
  'a zoom says the dates in view': on(
    'zoom',
    ['Tab', 'Zoom out'],
    ['Return', 'Jun', '2025'],
    ['Tab', 'Day horizontal slider', 'Jun 12, 2025'],
    ['plus', 'Jun', '2025', { not: 'Jun 12, 2025' }],
  ),
  DateRangeSlider: on(
    'dateRange',
    ['Tab', 'Period panel', 'Start Date'],
    ['Tab Tab Tab Tab Tab Tab'],
    ['Tab', 'First week', 'not selected'],
    ['space', 'selected'],
    ['Tab', 'Start Period', 'Jun 1, 2025'],
    ['Right', 'Jun 2, 2025'],
  ),
  DateRangePicker: on(
    'picker',
    ['Tab', 'Trip panel', 'month, Start Date', 'June 3 to 5, 2025'],
    ['Tab', 'day, Start Date'],
    ['Down', { repeated: '2' }],
    ['Tab Tab Tab Tab'],
    ['Tab', 'Calendar'],
    ['Return', 'June 2025'],
    ['Right', 'Tuesday, June 3, 2025'],
  ),
  Tooltip: on('tooltip', ['Tab', 'Draft', { repeated: 'Only you can see it' }]),
  "a carousel's keys, dots and buttons": on(
    'carousel',
    ['Tab', 'Seasons carousel', 'Slides'],
    // Outside a slider or a field, Orca keeps the arrows for itself until it is told not to.
    ['Insert+a', 'Focus mode'],
    ['Right', 'Summer', '2 of 4'],
    ['Tab', '2 of 4'],
    ['Insert+a', 'Focus mode'],
    ['Right', 'Autumn', '3 of 4'],
    ['Tab', 'Previous'],
    ['Return', 'Summer', '2 of 4'],
  ),
  "a carousel's thumbnails": on(
    'thumbnails',
    ['Tab', 'Seasons carousel', 'Slides'],
    ['Tab', 'Choose a slide', '1 of 4'],
    ['Insert+a', 'Focus mode'],
    ['Right', 'Summer', '2 of 4'],
    // Each button that takes the focus puts Orca back in browse mode.
    ['Insert+a', 'Focus mode'],
    ['End', 'Winter', '4 of 4'],
  ),
  "a carousel's play button": on(
    'autoplay',
    ['Tab', 'Play'],
    ['Return', 'Playing', { not: 'of 4' }],
    ['Return', 'Paused'],
  ),
  'an announcement in a native dialog': on(
    'nativeDialog',
    ['Tab', 'Open'],
    ['Return'],
    ['Tab Tab Tab Tab', 'Next'],
    ['Return', 'Summer', '2 of 4'],
    ['Return', 'Autumn', '3 of 4'],
  ),
  "an announcement in React Aria's dialog": on(
    'ariaDialog',
    ['Tab', 'Open'],
    ['Return'],
    ['Tab Tab Tab Tab', 'Next'],
    ['Return', 'Summer', '2 of 4'],
  ),
  'a toast, and the same one again': on(
    'toast',
    ['Tab', 'Go'],
    ['Return', 'Saved', 'To your drive'],
    ['Return', 'Saved', 'To your drive'],
  ),
  'an error toast and its action': on(
    'errorToast',
    ['Tab', 'Go'],
    ['Return', 'Upload failed', 'You are offline', 'Retry'],
    ['Return', 'Upload failed', 'You are offline', 'Retry'],
  ),
  'the same words in one error toast': repeatedly('sameError', 'Broken'),
  'the same words in one plain toast': repeatedly('sameNote', 'Copied'),
  'the same words in error toasts that overlap': repeatedly('twinErrors', 'Refused'),
  'the same words in plain toasts that follow each other': repeatedly('briefNotes', 'Added'),
  'a toast and its action': on('actionToast', ['Tab', 'Go'], ['Return', 'Deleted', 'Undo']),
  "a promise's toast": on('promiseToast', ['Tab', 'Go'], ['Return', 'Sending', 'Delivered']),
  'a toast in progress': on(
    'progressToast',
    ['Tab', 'Go'],
    ['Return', 'Uploading', 'Stop', 'Done'],
  ),
  'a declared toast': on('declaredToast', ['Tab', 'Go'], ['Return', 'Archived']),
};
