import type { StorybookConfig } from '@storybook/react-vite';
import type { PropItem } from 'react-docgen-typescript';
import remarkGfm from 'remark-gfm';
import { llmsText } from './llms.js';

const config: StorybookConfig = {
  framework: '@storybook/react-vite',
  stories: ['../stories/**/*.mdx', '../stories/**/*.stories.tsx'],
  staticDirs: ['./public'],
  viteFinal: (vite) => ({ ...vite, plugins: [...(vite.plugins ?? []), llmsText()] }),
  addons: [
    {
      name: '@storybook/addon-docs',
      options: { mdxPluginOptions: { mdxCompileOptions: { remarkPlugins: [remarkGfm] } } },
    },
    '@storybook/addon-a11y',
  ],
  core: { disableTelemetry: true, disableWhatsNewNotifications: true },
  features: { sidebarOnboardingChecklist: false, changeDetection: false },
  typescript: {
    // Tests show no prop tables, which take a TypeScript program to make.
    reactDocgen: process.env.VITEST ? false : 'react-docgen-typescript',
    reactDocgenTypescriptOptions: {
      include: ['src/**/*.tsx'],
      shouldExtractLiteralValuesFromEnum: true,
      shouldRemoveUndefinedFromOptional: true,
      // Keeps what comes from React Aria, and leaves out the hundreds of DOM props.
      propFilter: ({ parent }: PropItem) =>
        !parent || !/@types\/react|GlobalDOM/.test(parent.fileName + parent.name),
      // Storybook's type for these options resolves to `undefined` under NodeNext.
    } as never,
  },
};

export default config;
