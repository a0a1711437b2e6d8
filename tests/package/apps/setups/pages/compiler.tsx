import 'detent-ui/styles.css';
import { createRoot } from 'react-dom/client';
import '../gallery/gallery.css';
import { Headless } from '../gallery/Headless';
import { App } from '../hydrated/App';

// A compiled component keeps its values in a cache, which it asks for by size.
document.body.dataset.compiled = String(/const \$ = .*\(\d+\)/.test(String(Headless)));

createRoot(document.getElementById('root')!).render(<App locale="en-US" />);
