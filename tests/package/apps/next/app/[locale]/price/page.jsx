import { Price } from './Price';

export default async function Page({ searchParams }) {
  const { min = 0, max = 800 } = await searchParams;
  return (
    <>
      <Price value={[Number(min), Number(max)]} />
      <p>From {min}</p>
    </>
  );
}
