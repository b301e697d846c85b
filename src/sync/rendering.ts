import type { Article, Format, State } from '../articles/article.js';
import type { Composition, Picture, Surroundings } from '../npf/blocks.js';
import { compose } from '../npf/compose.js';
import type { Settings } from '../settings.js';
import type { Block } from '../tumblr/post.js';
import { tidyTags } from '../tumblr/tags.js';
import { imagesIn } from './body.js';
import type { Version } from './edition.js';
import type { Task } from './triage.js';

/** An image of a post. */
export interface Placed {
  picture: Picture;
  /** Its alt text, which is all that an image keeps of itself once Tumblr has re-hosted it. Null for the poster. */
  label: string | null;
  /** The number of other blocks above it. */
  position: number;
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
  bodyAs: (format: Format) => Block[];
}

export type Defaults = Pick<Settings, 'format' | 'state' | 'tags'>;

export function render({ article, edition }: Task['version'], defaults: Defaults): Rendering {
  const { catalog, files } = edition;
  const format = article.format ?? defaults.format;
  const surroundings: Surroundings = {
    imageFile: (address) => catalog.imageFile(article, address),
    linkTarget: (reference) => catalog.linkTarget(article, reference),
  };
  const composition = compose(article, format, surroundings);
  const bodies: Partial<Record<Format, Composition['body']>> = { [format]: composition.body };
  const bodyAs = (other: Format): Block[] => (bodies[other] ??= compose(article, other, surroundings).body) as Block[];
  const place = (picture: Picture, label: string | null, position = 0): Placed => ({
    picture,
    label,
    position,
    identity: (picture.file && files.version(picture.file)) ?? picture.url,
  });
  const pictures = [
    ...imagesIn(bodyAs(format)).map(({ block, position }) =>
      place((block.media as [Picture])[0], block.alt_text ?? '', position),
    ),
    ...(composition.link.poster ?? []).map((poster) => place(poster, null)),
  ];
  const tags = tidyTags([...article.tags, ...defaults.tags]);
  return { article, format, state: article.state ?? defaults.state, tags, composition, pictures, bodyAs };
}

export function renderEarlier(earlier: Version[], defaults: Defaults): Rendering[] {
  const placed = earlier.filter((version: Version): version is Task['version'] => version.article.url !== undefined);
  return placed.map((version) => render(version, defaults));
}
