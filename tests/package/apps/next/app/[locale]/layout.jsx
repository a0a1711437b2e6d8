import 'detent-ui/styles.css';
import '../../gallery/gallery.css';
import { Locale } from './Locale';

export const metadata = { title: 'Gallery', icons: 'data:,' };

export default async function Layout({ params, children }) {
  const { locale } = await params;
  return (
    <html lang={locale} dir={locale.startsWith('ar') ? 'rtl' : 'ltr'}>
      <body className="page">
        <Locale locale={locale}>{children}</Locale>
      </body>
    </html>
  );
}
