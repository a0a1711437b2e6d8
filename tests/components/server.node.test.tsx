import { RangeSlider } from 'detent-ui';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { catalogue, classOf, sample } from '../support/catalogue';

const inPage = Object.keys(catalogue).filter((name) => !catalogue[name].isOverlay);

test.each(inPage)('%s renders with no DOM', (name) => {
  expect(renderToString(sample(name))).toMatch(new RegExp(`class="[^"]*${classOf(name)}[ "]`));
});

test("a slider's HTML is complete: named, described, placed and ready to submit", () => {
  const html = renderToString(
    <RangeSlider label="Price" description="Per night" name="price" defaultValue={[20, 80]} />,
  );
  const ids = [...html.matchAll(/ id="([^"]+)"/g)].map((match) => match[1]);
  const references = [...html.matchAll(/aria-(?:labelled|described)by="([^"]+)"/g)].flatMap(
    (match) => match[1].split(' '),
  );
  expect(new Set(references).size).toBe(4);
  expect(ids).toEqual(expect.arrayContaining(references));
  expect(html).toContain('20–80');
  expect(html).toContain('left:20%;right:20%;width:60%');
  expect(html.match(/name="price" value="\d+"/g)).toEqual([
    'name="price" value="20"',
    'name="price" value="80"',
  ]);
});
