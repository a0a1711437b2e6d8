import { renderToString } from 'react-dom/server';
import { App } from './App';

export const render = (locale: string) => renderToString(<App locale={locale} />);
