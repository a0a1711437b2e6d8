import { Slider } from 'detent-ui';

export function Variables() {
  return (
    <div className="grid max-w-sm gap-4">
      <div className="p-4 [--detent-accent:teal] [--detent-radius:2px]">
        <Slider label="Teal and square" defaultValue={45} />
      </div>
      <div className="dark rounded-xl bg-zinc-900 p-4 [--detent-accent:gold]">
        <Slider label="Always dark" defaultValue={70} />
      </div>
    </div>
  );
}
