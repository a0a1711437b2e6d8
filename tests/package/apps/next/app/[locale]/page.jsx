import { Gallery } from '../../gallery/Gallery';

export default function Page() {
  return <Gallery />;
}
