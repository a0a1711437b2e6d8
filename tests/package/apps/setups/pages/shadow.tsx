import styles from 'detent-ui/styles.css?inline';
import { createRoot } from 'react-dom/client';
import { enableShadowDOM } from 'react-stately/private/flags/flags';
import gallery from '../gallery/gallery.css?inline';
import { App } from '../hydrated/App';

// Without this, React Aria takes the host for the target of an event, and no button can be pressed.
enableShadowDOM();

document.body.style.cssText = 'margin: 0; font-family: sans-serif';
if (location.search.includes('rtl')) document.documentElement.dir = 'rtl';

const root = document.getElementById('root')!.attachShadow({ mode: 'open' });
const sheet = new CSSStyleSheet();
sheet.replaceSync(styles + gallery);
root.adoptedStyleSheets = [sheet];

createRoot(root.appendChild(document.createElement('div'))).render(<App locale="en-US" />);
