import { createRoot } from 'react-dom/client';
import '../../../../src/styles.css';
import { scenes } from './scenes';

const scene = new URLSearchParams(location.search).get('scene') as keyof typeof scenes;

createRoot(document.getElementById('root')!).render(
  <>
    <button id="start">Start</button>
    <div>{scenes[scene]}</div>
    <button>Finish</button>
  </>,
);
