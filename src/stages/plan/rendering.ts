import { attemptForArticle, FileProblem } from '../../base/errors.js';
import { lazilyByKey } from '../../base/lazily.js';
import type { Article, Format, State } from '../../content/articles/article.js';
import { WITHOUT_TEXT } from '../../content/generators/read-article.js';
import type { Picture } from '../../content/markup/addresses.js';
import { NOTHING_AROUND } from '../../content/markup/scope.js';
import { allMediaIn, mediaIn, type Composition, type TextBlock } from '../../content/npf/blocks.js';
import { compose } from '../../content/npf/compose.js';
import { EMPTY_DOCUMENT } from '../../content/npf/document.js';
import { composeMessage } from '../../content/npf/message.js';
import type { Block, Post } from '../../services/tumblr/post.js';
import { MAX_TAGS, tidyTags } from '../../services/tumblr/tags.js';
import type { Settings } from '../../settings.js';
import type { VersionWithUrl } from '../changes/change.js';
import type { Convert, ConvertedVersion } from '../changes/converted.js';
import type { NewMedia, Step } from './step.js';

/** One version of an article as a post. */
export interface Rendering {
  article: Article & { url: string };
  state: State;
  tags: string[];
  composition: Composition;
  /** The composition's, as Tumblr's blocks. */
  body: Block[];
  messageTemplate?: string;
  /** What a new post shows below the link. */
  message: TextBlock[];
  /** The same version in another format, since the `format` input may have been another when its post was written. */
  as: (format: Format) => Composition;
  /** Differs when the picture or the video does. */
  versionOf: (picture: Picture) => string;
}

/** The inputs that an article's own `tumblr` keys override or add to. */
export type Defaults = Pick<Settings, 'format' | 'state' | 'tags' | 'message'>;

/** An earlier version that cannot be converted must not fail the present one. Its words still tell which blocks are ours. */
export function renderEarlier(version: VersionWithUrl, defaults: Defaults, convert: Convert): Rendering {
  const rendering = attemptForArticle(version.article.path, () => render(convert(version), defaults));
  if (!(rendering instanceof FileProblem)) return rendering;
  const article = { ...version.article, ...WITHOUT_TEXT, tumblr: {} };
  return render(
    { article, document: EMPTY_DOCUMENT, surroundings: NOTHING_AROUND, versionOfPicture: () => '' },
    defaults,
  );
}

export function render(text: ConvertedVersion, defaults: Defaults): Rendering {
  const { article } = text;
  const as = lazilyByKey((format: Format) => compose(text, format));
  const composition = as(article.format ?? defaults.format);
  const messageTemplate = article.tumblr.message ?? defaults.message;
  return {
    article,
    state: stateOf(article, defaults),
    tags: tagsOf(article, defaults.tags),
    composition,
    body: composition.body as Block[],
    messageTemplate,
    message: messageTemplate ? composeMessage(messageTemplate, composition.link) : [],
    as,
    versionOf: text.versionOfPicture,
  };
}

/** Whether the article now locks something, and an earlier version did not. */
export const isNewlyLocked = (now: Rendering, earlier: Rendering[]): boolean =>
  now.composition.hasLockedText && earlier.some(({ composition }) => !composition.hasLockedText);

/** Tumblr wants a content label on a mature post, which only the author can set. */
export const stateOf = (article: Article, defaults: Defaults): State =>
  article.state ?? (article.isMature ? 'draft' : defaults.state);

/** Readers filter by tags such as `cw blood`, so those are kept even where others find no room. */
export function tagsOf({ tags, warnings = [] }: Article, added: string[] = []): string[] {
  const ofWarnings = tidyTags(warnings.map((topic) => `cw ${topic}`));
  return tidyTags([...tidyTags([...tags, ...added]).slice(0, MAX_TAGS - ofWarnings.length), ...ofWarnings]);
}

/** Those of the article's pictures and players among these blocks that Tumblr has no copy of. */
export function newMediaIn(content: Block[], { composition }: Rendering): NewMedia[] {
  const own = new Set(allMediaIn(composition));
  return content.flatMap((block, index) => {
    const media = mediaIn(block);
    return media && own.has(media) ? { index, url: media.url, file: media.file } : [];
  });
}

/** What a report shows of the post. An existing post keeps its own state, and gets no message. */
export function previewOf({ article, composition, message, tags, state }: Rendering, existing?: Post): Partial<Step> {
  const preview = { composition, message: existing ? [] : message, tags, state: existing?.state ?? state };
  const needsLabel = article.isMature && !article.state && !existing;
  const aboutLabel =
    'It is marked as mature, so its post is a draft. Give that a content label on Tumblr, and publish it there.';
  return {
    preview,
    notices: [...composition.notices, ...(needsLabel ? [aboutLabel] : [])],
    warnings: composition.warnings,
  };
}
