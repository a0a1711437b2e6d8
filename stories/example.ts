import { createElement, type ComponentType, type ReactElement } from 'react';

interface ExampleStory {
  render: () => ReactElement;
  parameters: object;
}

const files = import.meta.glob<Record<string, ComponentType>>('./*/examples/*.tsx', {
  eager: true,
});
const sources = import.meta.glob<string>('./*/examples/*.tsx', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A story that runs an example, such as `slider/Marks`, and shows that same file as its source. */
export function example(name: string): ExampleStory {
  const path = `./${name.replace('/', '/examples/')}.tsx`;
  const Example = files[path]?.[name.split('/')[1]!];
  if (!Example) throw new Error(`${path} does not export the example ${name}.`);
  return {
    render: () => createElement(Example),
    parameters: {
      controls: { disable: true },
      docs: { source: { code: sources[path], language: 'tsx' } },
    },
  };
}
