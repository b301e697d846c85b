import { isIconAddress } from '../../content/markup/icons.js';
import type { Step } from './step.js';

/** Gives a new post the `og:image` of its article's page, if it would have no picture. `pictures` are by page URL. */
export function withPagePicture(step: Step, pictures: ReadonlyMap<string, string>): Step {
  const url = pictures.get(step.url ?? '');
  if (step.write?.kind !== 'create' || !step.write.lacksPicture || !url || isIconAddress(url)) return step;
  const { fields, newPictures } = step.write.planned;
  const index = fields.content.findIndex(({ type }) => type === 'link');
  const picture = { url };
  const content = fields.content.with(index, { ...fields.content[index]!, poster: [picture] });
  const planned = {
    ...step.write.planned,
    fields: { ...fields, content },
    newPictures: new Map(newPictures).set(index, picture),
  };
  return { ...step, write: { kind: 'create', planned } };
}
