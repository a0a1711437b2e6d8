import { Button, SeekSlider, VolumeSlider } from 'detent-ui';
import { Pause, Play } from 'lucide-react';
import { useEffect, useRef, useState } from 'react';

const SECONDS = 48;
const RATE = 8000;
const chapters = [
  { start: 0, label: 'Dawn', picture: 'lake-winter.svg', notes: [262, 330, 392, 523] },
  { start: 14, label: 'Noon', picture: 'lake-summer.svg', notes: [349, 440, 523, 698] },
  { start: 32, label: 'Dusk', picture: 'lake-night.svg', notes: [220, 262, 330, 440] },
];
const chapterAt = (time: number) => chapters.findLast(({ start }) => start <= time)!;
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
  const [isPaused, setPaused] = useState(true);
  const [second, setSecond] = useState(0);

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

  return (
    <div className="dark max-w-xl overflow-hidden rounded-2xl bg-zinc-900 text-white">
      <audio
        ref={audio}
        onTimeUpdate={({ currentTarget }) => setSecond(Math.floor(currentTarget.currentTime))}
        onPlay={() => setPaused(false)}
        onPause={() => setPaused(true)}
      />
      <img src={chapterAt(second).picture} alt="" className="aspect-5/2 w-full object-cover" />
      <SeekSlider
        size="sm"
        className="px-3 pt-2"
        media={audio}
        chapters={chapters}
        renderThumbnail={(time) => (
          <img src={chapterAt(time).picture} alt="" className="h-16 w-28 object-cover" />
        )}
      />
      <div className="flex items-center gap-3 px-3 pt-1 pb-3">
        <Button
          aria-label={isPaused ? 'Play' : 'Pause'}
          onPress={() => void audio.current![isPaused ? 'play' : 'pause']()}
        >
          {isPaused ? <Play /> : <Pause />}
        </Button>
        <span className="me-auto text-sm tabular-nums">
          {clock(second)} · {chapterAt(second).label}
        </span>
        <VolumeSlider size="sm" isCollapsible media={audio} />
      </div>
    </div>
  );
}
