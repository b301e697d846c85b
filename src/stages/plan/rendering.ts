import { attemptForArticle, FileProblem } from '../../base/errors.js';
import type { Article, Format, State } from '../../content/articles/article.js';
import type { Picture } from '../../content/markup/addresses.js';
import { NOTHING_AROUND } from '../../content/markup/scope.js';
import type { Composition, TextBlock } from '../../content/npf/blocks.js';
import { compose } from '../../content/npf/compose.js';
import { EMPTY_DOCUMENT } from '../../content/npf/document.js';
import { composeMessage } from '../../content/npf/message.js';
import { imagesIn, mediaField } from '../../services/tumblr/blocks.js';
import type { Block, Post } from '../../services/tumblr/post.js';
import { tidyTags } from '../../services/tumblr/tags.js';
import type { Settings } from '../../settings.js';
import type { VersionWithUrl } from '../changes/change.js';
import type { Convert, ConvertedVersion } from '../changes/converted.js';
import type { PlannedPost, Step } from './step.js';

/** One version of an article as a post. */
export interface Rendering {
  article: Article & { url: string };
  format: Format;
  state: State;
  tags: string[];
  composition: Composition;
  messageTemplate?: string;
  /** What a new post shows below the link. */
  message: TextBlock[];
  /** The images of the body, then the link's poster. */
  pictures: PictureInPost[];
  bodyAs: (format: Format) => Block[];
}

export interface PictureInPost {
  picture: Picture;
  /** All that an image keeps of itself once Tumblr has re-hosted it. Null for the poster. */
  altText: string | null;
  /** The number of other blocks above it. */
  position: number;
  /** Differs when the image does. */
  version: string;
}

/** The inputs that an article's own `tumblr` keys override or add to. */
export type Defaults = Pick<Settings, 'format' | 'state' | 'tags' | 'message'>;

/** An earlier version that cannot be converted must not fail the present one. Its words still tell which blocks are ours. */
export function renderEarlier(version: VersionWithUrl, defaults: Defaults, convert: Convert): Rendering {
  const rendering = attemptForArticle(version.article.path, () => render(convert(version), defaults));
  if (!(rendering instanceof FileProblem)) return rendering;
  const article = { ...version.article, description: undefined, subtitle: undefined, image: undefined, tumblr: {} };
  return render(
    { article, document: EMPTY_DOCUMENT, surroundings: NOTHING_AROUND, versionOfPicture: () => '' },
    defaults,
  );
}

export function render(text: ConvertedVersion, defaults: Defaults): Rendering {
  const { article } = text;
  const format = article.format ?? defaults.format;
  const composition = compose(text, format);

  const bodies = new Map([[format, composition.body]]);
  function bodyAs(other: Format): Block[] {
    if (!bodies.has(other)) bodies.set(other, compose(text, other).body);
    return bodies.get(other) as Block[];
  }

  const images = imagesIn(bodyAs(format)).map(({ block, position }) => ({
    picture: (block.media as [Picture])[0],
    altText: block.alt_text ?? '',
    position,
  }));
  const posters = (composition.link.poster ?? []).map((picture) => ({ picture, altText: null, position: 0 }));
  const pictures = [...images, ...posters].map((one) => ({ ...one, version: text.versionOfPicture(one.picture) }));
  const tags = tidyTags([...article.tags, ...defaults.tags]);
  const messageTemplate = article.tumblr.message ?? defaults.message;
  const message = messageTemplate ? composeMessage(messageTemplate, composition.link) : [];
  return {
    article,
    format,
    state: article.state ?? defaults.state,
    tags,
    composition,
    messageTemplate,
    message,
    pictures,
    bodyAs,
  };
}

/** The article's videos among some blocks, and those of its pictures that Tumblr has no copy of. */
export function newMediaIn(content: Block[], rendering: Rendering): Pick<PlannedPost, 'newPictures' | 'videos'> {
  const newPictures = new Map<number, Picture>();
  const videos: number[] = [];
  for (const [index, block] of content.entries()) {
    const media = block[mediaField(block)];
    const found = Array.isArray(media) ? rendering.pictures.find(({ picture }) => picture === media[0]) : undefined;
    if (found) newPictures.set(index, found.picture);
    if (block.type === 'video' && rendering.bodyAs(rendering.format).includes(block)) videos.push(index);
  }
  return { newPictures, videos };
}

/** What a report shows of the post. An existing post keeps its own state, and gets no message. */
export function previewOf({ composition, message, tags, format, state }: Rendering, existing?: Post): Partial<Step> {
  const preview = { composition, message: existing ? [] : message, tags, format, state: existing?.state ?? state };
  return { preview, notices: composition.notices };
}
