import { asProblem } from '../../base/errors.js';
import { withoutMetadata } from '../../content/media/metadata.js';
import type { Snapshot } from '../../git/snapshot.js';
import { hasMedia, mediaField } from '../../services/tumblr/blocks.js';
import { withoutBlocks } from '../../services/tumblr/layout.js';
import { uploadType, type Upload } from '../../services/tumblr/media.js';
import { cardOf, type Block, type Post, type PostFields } from '../../services/tumblr/post.js';
import type { PlannedPost } from '../plan/step.js';

/** An image, poster or video that Tumblr may refuse. A post can do without any of them. */
export interface Media {
  kind: 'image' | 'poster' | 'video';
  /** Of its block. */
  index: number;
  url: string;
  file?: string;
  /** Missing if the picture is not in the repository, or is not a file that Tumblr takes as an upload. */
  upload?: Upload;
  /** Whether its file is too damaged for its metadata to be removed. Tumblr then gets only what the site publishes. */
  isDamaged?: boolean;
}

/** How a picture gets into a request. `hosted` is the copy that Tumblr made from an earlier request. */
export type Delivery = 'upload' | 'url' | { hosted: unknown };
export type Deliveries = Map<Media, Delivery>;

export function mediaOf({ fields, newPictures, videos = [] }: PlannedPost, files: Snapshot): Media[] {
  const media: Media[] = videos.map((index) => ({ kind: 'video', index, url: fields.content[index]!.url! }));
  for (const [index, { url, file }] of newPictures) {
    const kind = fields.content[index]!.type === 'image' ? 'image' : 'poster';
    media.push({ kind, index, url, file, ...(file && readUpload(file, `image${index}`, files)) });
  }
  return media;
}

function readUpload(file: string, identifier: string, files: Snapshot): Pick<Media, 'upload' | 'isDamaged'> {
  try {
    const bytes = files.read(file);
    const type = bytes && uploadType(bytes);
    if (!type) return {};
    const pieces = withoutMetadata(bytes, type);
    if (pieces) return { upload: { identifier, type, bytes: new Blob(pieces) } };
    return { isDamaged: true };
  } catch (error) {
    // A file that git cannot give us may still be on the site.
    asProblem(error);
    return {};
  }
}

/** The request for a post with only those of its `media` that have a delivery. */
export function requestWith(
  fields: PostFields,
  media: Media[],
  deliveries: Deliveries,
): { fields: PostFields; uploads: Upload[] } {
  const content = [...fields.content];
  const uploads: Upload[] = [];
  const leftOut = new Set<number>();
  for (const one of media) {
    const delivery = deliveries.get(one);
    const block = content[one.index]!;
    if (!delivery && one.kind !== 'poster') leftOut.add(one.index);
    if (one.kind !== 'video') content[one.index] = { ...block, [mediaField(block)]: mediaObjects(one, delivery) };
    if (delivery === 'upload') uploads.push(one.upload!);
  }
  const whole = { ...fields, content };
  return { fields: leftOut.size > 0 ? withoutBlocks(whole, (index) => leftOut.has(index)) : whole, uploads };
}

function mediaObjects({ url, upload }: Media, delivery: Delivery | undefined): unknown {
  if (delivery === 'upload') return [{ type: upload!.type, identifier: upload!.identifier }];
  return delivery === 'url' ? [{ url }] : delivery?.hosted;
}

/** The deliveries with Tumblr's copies in place of what it has now been sent, so that nothing is uploaded twice. */
export function withHostedCopies(fields: PostFields, media: Media[], deliveries: Deliveries, post: Post): Deliveries {
  const isLeftOut = (index: number): boolean => media.some((one) => one.index === index && !deliveries.has(one));
  const imagesSent = [...fields.content.keys()].filter((at) => fields.content[at]!.type === 'image' && !isLeftOut(at));
  const imagesShown = post.content.filter(({ type }) => type === 'image');
  function blockOf({ kind, index }: Media): Block | undefined {
    if (kind === 'poster') return cardOf(post);
    return imagesShown.length === imagesSent.length ? imagesShown[imagesSent.indexOf(index)] : undefined;
  }

  const copies: Deliveries = new Map(deliveries);
  for (const one of deliveries.keys()) {
    const block = blockOf(one);
    if (block && hasMedia(block)) copies.set(one, { hosted: block[mediaField(block)] });
  }
  return copies;
}
