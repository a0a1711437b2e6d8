import { useSlider } from 'detent-ui';

const counts = [2, 5, 9, 16, 24, 31, 36, 33, 27, 30, 22, 15, 11, 8, 9, 5, 3, 2, 1, 1];

export function SvgHistogram() {
  const { state, thumbs, ticks, groupProps, trackProps } = useSlider({
    'aria-label': 'Age',
    defaultValue: [20, 55],
    step: 5,
    minDistance: 5,
  });
  const [from = 0, to = 0] = state.values;

  return (
    <div {...groupProps} dir="ltr" className="relative max-w-md">
      <svg viewBox="-12 0 424 130" className="w-full text-indigo-500 select-none">
        <g aria-hidden>
          {counts.map((count, index) => (
            <rect
              key={index}
              x={index * 20 + 1}
              y={92 - count * 2.4}
              width={18}
              height={count * 2.4}
              rx={2}
              fill="currentColor"
              opacity={index * 5 >= from && index * 5 < to ? 1 : 0.2}
            />
          ))}
          {ticks.map(({ value, position }) => (
            <text
              key={value}
              x={position * 400}
              y={126}
              textAnchor="middle"
              fontSize={11}
              className="fill-current text-zinc-500 in-[.dark]:text-zinc-400"
            >
              {value}
            </text>
          ))}
        </g>
        <rect {...trackProps} width={400} height={112} fill="transparent" />
        {thumbs.map(({ index, position, thumbProps, inputProps }) => (
          <g
            key={index}
            {...thumbProps}
            transform={`translate(${position * 400} 102)`}
            className="group cursor-grab touch-none"
          >
            <circle
              r={8}
              strokeWidth={2}
              stroke="currentColor"
              className="fill-white group-has-focus-visible:fill-current"
            />
            <foreignObject x={-12} y={-12} width={24} height={24}>
              <input {...inputProps} className="size-6" />
            </foreignObject>
          </g>
        ))}
      </svg>
    </div>
  );
}
