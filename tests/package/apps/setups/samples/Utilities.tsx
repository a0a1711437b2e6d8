import { Button, MergeProvider, Slider, SliderThumbContext } from 'detent-ui';

/** The only file that Tailwind reads classes from. */
export function Utilities() {
  return (
    <div id="utilities">
      <Button className="rounded-none bg-[rgb(1,2,3)] px-10">Restyled</Button>
      <MergeProvider values={[[SliderThumbContext, { className: 'rounded-none' }]]}>
        <Slider aria-label="Restyled" />
      </MergeProvider>
      <p id="token" className="bg-detent-accent rounded-detent">
        Token
      </p>
      <div className="[--detent-accent:rgb(102,51,153)]">
        <p id="brand" className="bg-detent-accent">
          Brand
        </p>
      </div>
    </div>
  );
}
