import { Gallery } from '../../../gallery/Gallery';
import { RaiseOnServer } from './RaiseOnServer';

export default async function Page({ searchParams }) {
  return (
    <>
      <RaiseOnServer message={(await searchParams).message} />
      <Gallery />
    </>
  );
}
