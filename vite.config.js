import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { samples } from './scripts/samples.js';

/** For Storybook and the tests, which import the source under the package's name. */
export default defineConfig({
  plugins: [samples(), react(), tailwindcss()],
  resolve: { alias: { 'detent-ui': fileURLToPath(new URL('src/index.ts', import.meta.url)) } },
});
