// Renders the gallery to dist/hydrated/<locale>.html. Only React's development build reports an
// attribute that differs at hydration, so both sides use that.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'vite';
import { buildPage } from '../page/build.js';

process.env.NODE_ENV = 'development';
await buildPage('hydrated', 'hydrated/client.tsx');

await build({ logLevel: 'error', build: { ssr: 'hydrated/server.tsx', outDir: 'server' } });
const { render } = await import('../server/server.js');

console.warn = console.error = (...args) => {
  throw new Error(`The server logged: ${args.join(' ')}`);
};

// The tests know that the server is up when its root answers.
writeFileSync('dist/index.html', '');

const page = readFileSync('dist/hydrated/index.html', 'utf8');
for (const [locale, dir] of Object.entries({ 'en-US': 'ltr', 'de-DE': 'ltr', 'ar-EG': 'rtl' })) {
  const html = page
    .replace('lang="en-US"', `lang="${locale}" dir="${dir}"`)
    .replace('<div id="root">', (tag) => tag + render(locale));
  writeFileSync(`dist/hydrated/${locale}.html`, html);
}
