import type { Article, Format, State } from '../articles/article.js';
import type { Composition, Picture } from '../npf/blocks.js';
import { compose } from '../npf/compose.js';
import type { Settings } from '../settings.js';
import { tidyTags } from '../tumblr/tags.js';
import type { Version } from './edition.js';
import type { Task } from './triage.js';

/** An image of a post. */
export interface Placed {
  picture: Picture;
  /** Its alt text, which is all that an image keeps of itself once Tumblr has re-hosted it. Null for the poster. */
  label: string | null;
  /** Differs when the image does. */
  identity: string;
}

/** One version of an article as a post. */
export interface Rendering {
  article: Article & { url: string };
  format: Format;
  state: State;
  tags: string[];
  composition: Composition;
  pictures: Placed[];
}

export type Defaults = Pick<Settings, 'format' | 'state' | 'tags'>;

export function render({ article, edition }: Task['version'], defaults: Defaults): Rendering {
  const { catalog, files } = edition;
  const format = article.format ?? defaults.format;
  const composition = compose(article, format, {
    imageFile: (address) => catalog.imageFile(article, address),
    linkTarget: (reference) => catalog.linkTarget(article, reference),
  });
  const place = (picture: Picture, label: string | null): Placed => ({
    picture,
    label,
    identity: (picture.file && files.version(picture.file)) ?? picture.url,
  });
  const pictures = [
    ...composition.body.flatMap((block) =>
      block.type === 'image' ? [place(block.media[0], block.alt_text ?? '')] : [],
    ),
    ...(composition.link.poster ?? []).map((poster) => place(poster, null)),
  ];
  const tags = tidyTags([...article.tags, ...defaults.tags]);
  return { article, format, state: article.state ?? defaults.state, tags, composition, pictures };
}

export function renderEarlier(earlier: Version[], defaults: Defaults): Rendering[] {
  const placed = earlier.filter((version: Version): version is Task['version'] => version.article.url !== undefined);
  return placed.map((version) => render(version, defaults));
}
