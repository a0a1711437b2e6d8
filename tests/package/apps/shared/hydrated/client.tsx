import 'detent-ui/styles.css';
import { hydrateRoot } from 'react-dom/client';
import '../gallery/gallery.css';
import { App } from './App';

hydrateRoot(document.getElementById('root')!, <App locale={document.documentElement.lang} />);
