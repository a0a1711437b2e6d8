import { headers } from 'next/headers';
import { LocalizedStringProvider } from 'react-aria-components/i18n';
import { Gallery } from '../../../gallery/Gallery';

/** The gallery under the policy in proxy.js, with React Aria's strings sent by the server. */
export default async function Page({ params }) {
  const { locale } = await params;
  const nonce = (await headers()).get('x-nonce');
  return (
    <>
      {/* React Aria reads this for the <style> elements that it adds. */}
      <meta property="csp-nonce" nonce={nonce} />
      <LocalizedStringProvider locale={locale} nonce={nonce} />
      <Gallery />
    </>
  );
}
