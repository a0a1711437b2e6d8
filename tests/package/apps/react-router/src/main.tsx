import { RangeSlider } from 'detent-ui';
import 'detent-ui/styles.css';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, useLoaderData, useNavigate, useSearchParams } from 'react-router';
import { RouterProvider } from 'react-router/dom';

async function loader({ request }) {
  const { search } = new URL(request.url);
  await fetch(`/${search}`);
  return new URLSearchParams(search).get('min') ?? '0';
}

function Price() {
  const [params] = useSearchParams();
  const navigate = useNavigate();
  return (
    <>
      <RangeSlider
        label="Price"
        maxValue={800}
        value={[Number(params.get('min') ?? 0), Number(params.get('max') ?? 800)]}
        onChangeEnd={([min, max]) => navigate(`?min=${min}&max=${max}`)}
      />
      <p>From {useLoaderData()}</p>
    </>
  );
}

const router = createBrowserRouter([
  { path: '/', loader, Component: Price, HydrateFallback: () => null },
]);
createRoot(document.getElementById('root')).render(<RouterProvider router={router} />);
