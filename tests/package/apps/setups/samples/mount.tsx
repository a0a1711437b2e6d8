import { createRoot } from 'react-dom/client';
import '../gallery/gallery.css';
import { App } from '../hydrated/App';
import { Utilities } from './Utilities';
import { Variations } from './Variations';

createRoot(document.getElementById('root')!).render(
  <>
    <App locale="en-US" />
    <Variations />
    <Utilities />
  </>,
);
