import {
  Button,
  Slider,
  SliderFill,
  SliderMarks,
  SliderOutput,
  SliderPreview,
  SliderThumb,
  SliderTrack,
  VolumeSlider,
} from 'detent-ui';
import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, useState, type SyntheticEvent } from 'react';

const SECONDS = 48;
const RATE = 8000;
const chapters = [
  { at: 0, title: 'Dawn', notes: [262, 330, 392, 523] },
  { at: 14, title: 'Noon', notes: [349, 440, 523, 698] },
  { at: 32, title: 'Dusk', notes: [220, 262, 330, 440] },
];
const chapterAt = (time: number) => chapters.filter(({ at }) => at <= time).at(-1)!;
const clock = (time: number) => `0:${String(Math.floor(time)).padStart(2, '0')}`;

/** Broken chords, as an 8-bit mono WAV file. */
function compose() {
  const samples = Uint8Array.from({ length: SECONDS * RATE }, (_, index) => {
    const time = index / RATE;
    const pitch = chapterAt(time).notes[Math.floor(time * 4) % 4]!;
    return 128 + 50 * Math.sin(2 * Math.PI * pitch * time) * (1 - ((time * 4) % 1)) ** 2;
  });
  const format = new Uint32Array([16, 0x10001, RATE, RATE, 0x80001]);
  const size = (extra: number) => new Uint32Array([samples.length + extra]);
  return new Blob(['RIFF', size(36), 'WAVEfmt ', format, 'data', size(0), samples], {
    type: 'audio/wav',
  });
}

export function Player() {
  const audio = useRef<HTMLAudioElement>(null);
  const [media, setMedia] = useState({
    time: 0,
    duration: NaN,
    volume: 1,
    muted: false,
    paused: true,
    buffered: [] as number[][],
  });

  useEffect(() => {
    const url = URL.createObjectURL(compose());
    const element = audio.current!;
    element.src = url;
    return () => {
      element.removeAttribute('src');
      element.load();
      URL.revokeObjectURL(url);
    };
  }, []);

  function read({ currentTarget }: SyntheticEvent<HTMLAudioElement>) {
    const { currentTime: time, duration, volume, muted, paused, buffered: ranges } = currentTarget;
    const buffered = Array.from(ranges as unknown as ArrayLike<never>, (_, index) => [
      ranges.start(index),
      ranges.end(index),
    ]);
    setMedia({ time, duration, volume, muted, paused, buffered });
  }

  return (
    <div className="dark max-w-xl overflow-hidden rounded-2xl bg-zinc-900 text-white">
      <audio
        ref={audio}
        onDurationChange={read}
        onProgress={read}
        onTimeUpdate={read}
        onVolumeChange={read}
        onPlay={read}
        onPause={read}
      />
      <img src="lake-night.svg" alt="" className="aspect-5/2 w-full object-cover" />
      <div className="flex items-center gap-3 p-3">
        <Button
          aria-label={media.paused ? 'Play' : 'Pause'}
          onPress={() => void audio.current![media.paused ? 'play' : 'pause']()}
        >
          {media.paused ? <Play /> : <Pause />}
        </Button>
        <Slider
          aria-label="Seek"
          size="sm"
          className="flex-1 flex-nowrap items-center"
          maxValue={media.duration}
          step={0.25}
          marks={chapters.slice(1).map(({ at }) => at)}
          formatValue={clock}
          value={media.time}
          onChange={(time) => {
            audio.current!.currentTime = time;
            setMedia({ ...media, time });
          }}
        >
          <SliderTrack>
            {media.buffered.map(([start, end]) => (
              <SliderFill key={start} start={start} end={end} />
            ))}
            <SliderFill />
            <SliderMarks />
            <SliderPreview>
              {({ value, text }) => `${chapterAt(value).title} · ${text}`}
            </SliderPreview>
            <SliderThumb />
          </SliderTrack>
          <SliderOutput />
        </Slider>
        <VolumeSlider
          size="sm"
          isCollapsible
          value={media.volume}
          onChange={(volume) => void (audio.current!.volume = volume)}
          isMuted={media.muted}
          onMutedChange={(muted) => void (audio.current!.muted = muted)}
        />
      </div>
    </div>
  );
}
