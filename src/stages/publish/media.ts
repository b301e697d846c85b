import { closeSync, fstatSync, mkdtempSync, openAsBlob, openSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { asProblem, Problem } from '../../base/errors.js';
import { withoutMetadata } from '../../content/media/metadata.js';
import { removeVideoMetadata } from '../../content/media/video.js';
import type { Snapshot } from '../../git/snapshot.js';
import { hasMedia, isImage, isPlayer, mediaField } from '../../services/tumblr/blocks.js';
import { withoutBlocks } from '../../services/tumblr/layout.js';
import { uploadType, type Upload } from '../../services/tumblr/media.js';
import { cardOf, type Block, type Post, type PostFields } from '../../services/tumblr/post.js';
import type { NewMedia, PlannedPost } from '../plan/step.js';

/** A picture or a player that Tumblr may refuse. A post can do without any of them. */
export interface Media extends NewMedia {
  kind: 'image' | 'poster' | 'player';
  /** Missing if it is not in the repository, or is not a file that Tumblr takes as an upload. */
  upload?: Upload;
  /** Why its file is not uploaded although it is of the right kind, with the remedy. */
  whyNoUpload?: string;
  /** Whether its address is on the author's site, and the site does not serve it. */
  isNotServed?: boolean;
}

/** How it gets into a request. `hosted` is the block that Tumblr made from an earlier request. */
export type Delivery = 'upload' | 'url' | { hosted: Block };
export type Deliveries = Map<Media, Delivery>;

/** GitHub takes no larger file. */
const MAX_VIDEO_MEGABYTES = 100;

export async function mediaOf({ fields, newMedia }: PlannedPost, files: Snapshot): Promise<Media[]> {
  const media: Media[] = [];
  for (const one of newMedia) {
    const block = fields.content[one.index]!;
    const kind = isPlayer(block) ? 'player' : isImage(block) ? 'image' : 'poster';
    const read = async (file: string) =>
      kind === 'player' ? readVideo(file, files) : readPicture(file, `image${one.index}`, files);
    // A file that git cannot give us may still be on the site.
    const upload = one.file ? await read(one.file).catch(asProblem) : undefined;
    media.push({ ...one, kind, ...(upload instanceof Problem ? {} : upload) });
  }
  return media;
}

function readPicture(file: string, identifier: string, files: Snapshot): Pick<Media, 'upload' | 'whyNoUpload'> {
  const bytes = files.read(file);
  const type = bytes && uploadType(bytes);
  if (!type) return {};
  const pieces = withoutMetadata(bytes, type);
  if (pieces) return { upload: { identifier, type, bytes: new Blob(pieces) } };
  return { whyNoUpload: 'is damaged, so its location cannot be removed and it is not uploaded. Export it again' };
}

/** The video goes from git to a temporary file, and from there to Tumblr. */
async function readVideo(file: string, files: Snapshot): Promise<Pick<Media, 'upload' | 'whyNoUpload'>> {
  const folder = mkdtempSync(join(tmpdir(), 'bullhorn-'));
  process.once('exit', () => rmSync(folder, { recursive: true, force: true }));
  const copy = join(folder, 'video.mp4');
  const descriptor = openSync(copy, 'w+');
  try {
    if (files.copy) files.copy(file, descriptor);
    else writeFileSync(descriptor, files.read(file) ?? '');
    if (fstatSync(descriptor).size > MAX_VIDEO_MEGABYTES * 2 ** 20)
      return { whyNoUpload: `is over ${MAX_VIDEO_MEGABYTES} MB, so it is not uploaded. Make it smaller` };
    if (!removeVideoMetadata(descriptor)) {
      return {
        whyNoUpload:
          'is not uploaded, since its location cannot surely be removed. Export it as an MP4 with only picture and sound',
      };
    }
  } finally {
    closeSync(descriptor);
  }
  return { upload: { identifier: 'video', type: 'video/mp4', bytes: await openAsBlob(copy) } };
}

/** The request for a post. Of its `media` without a delivery, a player becomes a link, and a picture gives way to the old one. */
export function requestWith(
  fields: PostFields,
  media: Media[],
  deliveries: Deliveries,
): { fields: PostFields; uploads: Upload[] } {
  const content: (Block | undefined)[] = [...fields.content];
  for (const one of media) content[one.index] = blockFor(one, fields.content[one.index]!, deliveries.get(one));
  const whole = { ...fields, content: content as Block[] };
  return {
    fields: content.includes(undefined) ? withoutBlocks(whole, (index) => !content[index]) : whole,
    uploads: media.flatMap((one) => (deliveries.get(one) === 'upload' ? one.upload! : [])),
  };
}

function blockFor(
  { kind, url, upload, replaces, isNotServed }: Media,
  block: Block,
  delivery?: Delivery,
): Block | undefined {
  const uploaded = upload && { type: upload.type, identifier: upload.identifier };
  if (kind === 'player') {
    if (delivery === 'upload') return { type: 'video', provider: 'tumblr', media: uploaded };
    if (delivery) return delivery === 'url' ? block : delivery.hosted;
    return isNotServed ? undefined : { type: 'link', url };
  }
  const sent = delivery === 'upload' ? [uploaded] : delivery === 'url' ? [{ url }] : undefined;
  const shown = sent ?? (typeof delivery === 'object' ? delivery.hosted[mediaField(block)] : replaces);
  return shown || kind === 'poster' ? { ...block, [mediaField(block)]: shown } : undefined;
}

/** The deliveries with Tumblr's copies in place of what it has now been sent, so that nothing is uploaded twice. */
export function withHostedCopies(fields: PostFields, media: Media[], deliveries: Deliveries, post: Post): Deliveries {
  const sent = fields.content.map((block, index) => {
    const one = media.find((each) => each.index === index);
    return one ? blockFor(one, block, deliveries.get(one)) : block;
  });
  function blockOf({ kind, index }: Media): Block | undefined {
    if (kind === 'poster') return cardOf(post);
    const ofItsType = <T extends Block | undefined>(blocks: T[]): T[] =>
      blocks.filter((block) => block?.type === sent[index]?.type);
    const shown = ofItsType(post.content);
    return shown.length === ofItsType(sent).length ? shown[ofItsType(sent.slice(0, index)).length] : undefined;
  }

  const copies: Deliveries = new Map(deliveries);
  for (const one of deliveries.keys()) {
    const block = blockOf(one);
    if (block && (one.kind === 'player' || hasMedia(block))) copies.set(one, { hosted: block });
  }
  return copies;
}
