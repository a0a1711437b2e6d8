import { addressOf } from '../address.js';
import { samples } from '../tools/samples.js';

/** The components that are described on another's page. */
const PAGES: Record<string, string> = {
  XYPad: 'xy-pad',
  SliderHistogram: 'range-slider',
  DateField: 'date-range-picker',
  RangeCalendar: 'date-range-picker',
  NumberField: 'fields',
  Button: 'fields',
};

const pageOf = (name: string) => PAGES[name] ?? name.replace(/\B[A-Z]/g, '-$&').toLowerCase();

/** Every component, live, each with a link to its page. */
export function Gallery() {
  return (
    <ul className="mx-auto max-w-4xl columns-[22rem] gap-4">
      {Object.entries(samples).map(([name, sample]) => (
        <li
          key={name}
          className="mb-4 inline-block w-full align-top rounded-xl border border-current/12"
        >
          <a
            href={`./${addressOf(`${pageOf(name)}.md`)}`}
            target="_top"
            className="block border-b border-current/12 px-4 py-2.5 text-sm font-semibold hover:underline"
          >
            {name}
          </a>
          <div className="p-4 sm:p-5">{sample}</div>
        </li>
      ))}
    </ul>
  );
}
