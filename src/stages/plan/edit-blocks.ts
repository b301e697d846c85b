import { urlKey } from '../../base/url-key.js';
import { allMediaIn, mediaIn, type LinkBlock } from '../../content/npf/blocks.js';
import { hasMedia, isImage, isPlayer, mediaField, plainText } from '../../services/tumblr/blocks.js';
import { mayBeUploaded } from '../../services/tumblr/media.js';
import type { Block } from '../../services/tumblr/post.js';
import { differenceOnCard, type Edit, type PlannedEdit } from './differences.js';
import { layoutAfterEdit } from './edit-layout.js';
import { hostedCopies, type HostedCopies } from './hosted-copies.js';
import { newMediaIn, type Rendering } from './rendering.js';
import { isBodyUpToDate, isCopyOfPlayer, showsBody } from './same-body.js';
import { differenceIn, type NewMedia } from './step.js';

/** The new blocks and layout of a post in Tumblr's Neue Post Format. The author's blocks stay where they were. */
export function editBlocks(edit: Edit): PlannedEdit {
  const { post, parts, now, earlier } = edit;
  const { link: wanted, format } = now.composition;
  const copies = hostedCopies(parts, now, earlier);
  const copyOf = (block: Block | LinkBlock): Block | undefined => copies.get(mediaIn(block)!);
  const mediaOf = (block: Block | undefined): unknown => block?.[mediaField(block)];
  const body = now.body.map((block) => {
    const copy = copyOf(block);
    return copy && isImage(block) ? { ...block, media: mediaOf(copy) } : (copy ?? block);
  });

  const losesPoster = isPosterUnwanted(edit);
  const poster = mediaOf(copyOf(wanted)) ?? wanted.poster ?? (losesPoster ? undefined : parts.link?.poster);
  const card = { ...keptOfLink(parts.link, wanted.url), ...wanted, poster };
  const content = [...parts.above, ...body, ...parts.between, card, ...parts.below];

  const successors = successorsOf(parts.body, now.body, copies);
  const versionsIn = (version: Rendering): string[] => allMediaIn(version.composition).map(version.versionOf);
  const newMedia = newMediaIn(content, now).map((media) => {
    const old =
      content[media.index] === card
        ? parts.link
        : [...successors].find(([, index]) => index === media.index - parts.above.length)?.[0];
    const isJustChanged = earlier.some((version) => !versionsIn(version).includes(now.versionOf(media)));
    return { ...media, isJustChanged, replaces: old && hasMedia(old) && !isPlayer(old) ? mediaOf(old) : undefined };
  });
  const { layout, differences: inLayout } = layoutAfterEdit(edit, content, card, successors);

  const hostedIn = (blocks: Block[]): string =>
    JSON.stringify(blocks.flatMap((block) => (isPlayer(block) ? [] : (mediaOf(block) ?? []))));
  const keepsOldPictures =
    hostedIn(post.content) ===
    hostedIn(
      content.map((block, index) => {
        const media = newMedia.find((one) => one.index === index);
        return media ? { ...block, [mediaField(block)]: media.replaces } : block;
      }),
    );
  const newNames = newMedia
    .flatMap(({ index, file, url }) => file ?? (isPlayer(content[index]!) ? [] : url))
    .join(', ');
  const pictureChange = newNames || (keepsOldPictures || losesPoster ? '' : 'in other places');
  const haveChanged = earlier.some((version) => versionsIn(version).join() !== versionsIn(now).join());
  const addsPlayer = now.body.some((block) => isPlayer(block) && !parts.body.some((old) => isCopyOfPlayer(old, block)));
  const textDifference = { field: 'text', before: plainText(parts.body), after: plainText(now.body) };
  return {
    fields: { ...post, content, layout },
    newMedia,
    needsUploads: format === 'photo',
    // A video that Tumblr refuses still gets its link.
    isOnlyPictures: keepsOldPictures && !addsPlayer,
    differences: [
      ...differenceOnCard('description', edit),
      ...(isBodyUpToDate(
        parts.body,
        now.body,
        earlier.map((version) => version.body),
      )
        ? []
        : [textDifference]),
      ...inLayout,
      ...(haveChanged || isWorthRetrying(edit, copies, newMedia) ? differenceIn('images', '', pictureChange) : []),
      ...(losesPoster ? differenceIn('poster', 'an image', '') : []),
    ],
  };
}

/** A poster that no version of the article asked for came from the page, through us or through Tumblr, and usually stays. */
function isPosterUnwanted({ parts: { link }, now, earlier }: Edit): boolean {
  if (now.composition.link.poster || !link || !hasMedia(link)) return false;
  const wasAskedFor = earlier.some(({ composition }) => composition.link.poster);
  return (
    wasAskedFor || now.article.tumblr.image === false || now.composition.hasContentWarning || now.body.some(isImage)
  );
}

/** For each old block of our body that has one, the index in the new body of the block that takes its place. */
function successorsOf(shown: Block[], wanted: Block[], copies: HostedCopies): Map<Block, number> {
  const isSame = shown.length === wanted.length && showsBody(shown, wanted);
  const successors = new Map(
    isSame ? shown.flatMap((block, index) => (isImage(block) ? [] : [[block, index] as const])) : [],
  );
  const newImages: number[] = [];
  for (const [index, block] of wanted.entries()) {
    const copy = isImage(block) ? copies.get(mediaIn(block)!) : undefined;
    if (copy && shown.includes(copy) && !successors.has(copy)) successors.set(copy, index);
    else if (isImage(block)) newImages.push(index);
  }
  // A picture that is sent anew replaces the one with its alt text or, if as many come as go, the one in its turn.
  const gone = shown.filter((block) => isImage(block) && !successors.has(block));
  for (const [turn, index] of newImages.entries()) {
    const withAltText = gone.find((block) => block.alt_text && block.alt_text === wanted[index]!.alt_text);
    const old = withAltText ?? (gone.length === newImages.length ? gone[turn] : undefined);
    if (old && !successors.has(old)) successors.set(old, index);
  }
  return successors;
}

/** What Tumblr or the author put on the card, and we never do. */
function keptOfLink(link: Block | undefined, url: string): Partial<Block> {
  const isSamePage = urlKey(link?.url ?? '') === urlKey(url);
  return { author: link?.author, site_name: isSamePage ? link?.site_name : undefined };
}

/** Whether to send again what the post lacks, although it has not changed. */
function isWorthRetrying({ parts, now, retries }: Edit, copies: HostedCopies, missing: NewMedia[]): boolean {
  if (retries === 'none') return false;
  // The first release gave a poster to fewer cards.
  if (now.composition.link.poster && !(parts.link && hasMedia(parts.link))) return true;
  // A retry that cannot tell which images the post has would send them all, every time.
  const known = [...copies.values()];
  const knowsEveryImage = parts.body.filter(isImage).every((block) => known.includes(block));
  // A file may have met the daily limit of uploads. An address that Tumblr could not use is likely to stay dead.
  return retries === 'poster-and-uploads' && knowsEveryImage && missing.some(({ file }) => mayBeUploaded(file));
}
