// One install, and a separate build for each way of setting an app up.
import { transformAsync } from '@babel/core';
import tailwind4 from '@tailwindcss/vite';
import tailwind3 from 'tailwindcss-3';
import { buildPage } from './page/build.js';

const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  transform: {
    filter: { id: /\.tsx$/ },
    handler: (code, filename) =>
      transformAsync(code, {
        filename,
        parserOpts: { plugins: ['jsx', 'typescript'] },
        // By default the compiler skips, in silence, a component that it cannot handle.
        plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
      }),
  },
};

const page = (name, config) => buildPage(name, `pages/${name}.tsx`, config);

process.env.NODE_ENV = 'production';
await page('plain');
await page('unlayered');
await page('tailwind-4-first', { plugins: [tailwind4()] });
await page('tailwind-4-last', { plugins: [tailwind4()] });
await page('families', { plugins: [tailwind4()] });
await page('tailwind-3', {
  css: { postcss: { plugins: [tailwind3({ content: ['samples/Utilities.tsx'] })] } },
});

process.env.NODE_ENV = 'development';
await page('compiler', { plugins: [reactCompiler] });
await page('shadow');
