import { asProblem } from '../../base/errors.js';
import { hasMedia } from '../../services/tumblr/blocks.js';
import { CODES, mayBeAboutMedia, type Refusal } from '../../services/tumblr/failures.js';
import { cardOf, type Post, type PostFields } from '../../services/tumblr/post.js';
import type { PlannedPost } from '../plan/step.js';
import { findCreated } from './find-created.js';
import { mediaOf, requestWith, withHostedCopies, type Deliveries, type Media } from './media.js';
import type { Target } from './result.js';

/** What Tumblr's answers have shown about uploads so far. The posts of one run share it. */
export interface UploadRules {
  isLimitReached?: boolean;
  editsRefuseUploads?: boolean;
  /** Undefined until a post with an uploaded poster has been read back. */
  keepsUploadedPosters?: boolean;
}

const LIMIT_REACHED = "Tumblr's daily limit of uploads is reached";

/**
 * Creates or edits one post. Tumblr refuses a whole post for one bad image and does not say which,
 * so after a refusal the post is saved with less, and then offered the rest one at a time.
 */
export class PostSaver {
  /** What Tumblr last accepted. */
  sent?: PostFields;
  private fields: PostFields;
  private readonly media: Media[];
  private accepted: Deliveries = new Map();
  private readonly refusals: { offered: Media[]; refusal: Refusal }[] = [];
  private shown?: Post;

  /** `id` is missing until the post exists. */
  constructor(
    public id: string | undefined,
    private readonly planned: PlannedPost,
    private readonly rules: UploadRules,
    private readonly target: Target,
  ) {
    this.fields = planned.fields;
    this.media = mediaOf(planned, target.files);
  }

  async save(): Promise<void> {
    await this.saveWithMostMedia();
    try {
      for (const one of this.media) {
        if (!this.accepted.has(one) && !this.isKnownToBeBad(one)) await this.add(one);
      }
      await this.resendLostPoster();
    } catch (error) {
      // The post is saved, and whatever stops us here costs only the remaining media.
      asProblem(error);
    }
  }

  /** The post as Tumblr now has it. Undefined if Tumblr does not show it yet. */
  async readBack(): Promise<Post | undefined> {
    this.shown ??= await this.target.blog.find(this.id!);
    return this.shown;
  }

  /** Whether Tumblr refused all that an edit was to change. */
  isUnchanged(): boolean {
    return Boolean(this.planned.isOnlyPictures) && [...this.accepted.keys()].every(({ kind }) => kind === 'video');
  }

  warnings(): string[] {
    const leftOut = this.media.filter((one) => !this.accepted.has(one));
    const damaged = this.media.filter(({ isDamaged }) => isDamaged);
    const aboutLeftOut = leftOut.map((one) => {
      const why = this.refusals.findLast(({ offered }) => offered.includes(one))?.refusal.reason ?? LIMIT_REACHED;
      const name = `${one.kind === 'video' ? 'video' : 'image'} ${one.file ?? one.url}`;
      return `The ${name} is left out: ${why}. The next edit of the post tries it again.`;
    });
    const cause = 'is damaged, so its location cannot be removed and it is not uploaded';
    return [...damaged.map(({ file }) => `The image ${file} ${cause}. Export it again.`), ...aboutLeftOut];
  }

  private async saveWithMostMedia(): Promise<void> {
    if (this.media.length === 0) return this.send(new Map());
    if (await this.offer(this.media)) return;
    // After a server error, each further create must first be looked for, so only the surest one is tried.
    const isClearNo = this.refusals.every(({ refusal }) => refusal.failure.status < 500);
    // A dead address is the likeliest cause, and a later edit may not be able to add the uploads.
    const uploads = this.media.filter(({ upload }) => upload);
    if (isClearNo && uploads.length < this.media.length && (await this.offer(uploads))) return;
    if (!(isClearNo && this.planned.isOnlyPictures)) await this.send(new Map());
  }

  /** If it was the only one of a refused request that Tumblr has not accepted since, it was the cause. */
  private isKnownToBeBad(one: Media): boolean {
    // An image that was refused as an upload and then accepted by its URL may still have been the cause.
    const wasRefusedAlone = (other: Media): boolean =>
      this.refusals.some(({ offered }) => offered.length === 1 && offered[0] === other);
    return this.refusals.some(({ offered, refusal }) => {
      const remaining = offered.filter((other) => !this.accepted.has(other) || wasRefusedAlone(other));
      return refusal.failure.status < 500 && remaining.length === 1 && remaining[0] === one;
    });
  }

  private async add(one: Media): Promise<void> {
    if (one.file && this.rules.isLimitReached) return;
    const post = await this.readBack();
    if (!post) return;
    // An edit resets what it leaves out, which includes the date and the slug that Tumblr gave a new post.
    this.fields = { ...this.fields, date: post.date, slug: post.slug };
    this.accepted = withHostedCopies(this.fields, this.media, this.accepted, post);
    await this.offer([one]);
  }

  /** Tumblr documents uploads for images and videos only, so it may silently drop one for a poster. */
  private async resendLostPoster(): Promise<void> {
    const poster = this.media.find((one) => one.kind === 'poster' && this.accepted.get(one) === 'upload');
    if (!poster || this.rules.keepsUploadedPosters) return;
    const post = await this.readBack();
    const card = post && cardOf(post);
    if (!card) return;
    this.rules.keepsUploadedPosters = hasMedia(card);
    if (hasMedia(card)) return;
    this.accepted.delete(poster);
    await this.add(poster);
  }

  /** Sends the post with these media besides those that it has. Resolves to whether Tumblr accepted them. */
  private async offer(media: Media[]): Promise<boolean> {
    const offered = media.filter(({ file }) => !(file && this.rules.isLimitReached));
    if (offered.length === 0) return false;
    const deliveries: Deliveries = new Map(offered.map((one) => [one, this.mayUpload(one) ? 'upload' : 'url']));
    for (;;) {
      try {
        await this.send(new Map([...this.accepted, ...deliveries]));
        return true;
      } catch (error) {
        if (!mayBeAboutMedia(error)) throw error;
        this.refusals.push({ offered, refusal: error });
        this.rules.isLimitReached ||= error.failure.code === CODES.uploadLimit;
        this.rules.editsRefuseUploads ||= error.failure.code === CODES.badMultipart && this.id !== undefined;
        const byUrl = offered.filter((one) => deliveries.get(one) === 'upload' && this.mayWorkByUrl(one, error));
        if (byUrl.length === 0) return false;
        for (const one of byUrl) deliveries.set(one, 'url');
      }
    }
  }

  private mayUpload({ kind, upload }: Media): boolean {
    if (this.id !== undefined && this.rules.editsRefuseUploads) return false;
    if (kind === 'poster' && this.rules.keepsUploadedPosters === false) return false;
    return upload !== undefined;
  }

  private mayWorkByUrl({ kind }: Media, { failure }: Refusal): boolean {
    const isEdit = this.id !== undefined;
    if (failure.code === CODES.uploadLimit || (failure.status >= 500 && !isEdit)) return false;
    return kind === 'poster' || (isEdit && failure.code !== CODES.badMedia);
  }

  private async send(deliveries: Deliveries): Promise<void> {
    const { blog, io } = this.target;
    const { fields, uploads } = requestWith(this.fields, this.media, deliveries);
    const sentAt = io.now();
    this.shown = undefined;
    if (this.id !== undefined) await blog.edit(this.id, fields, uploads, { onlyAddsMedia: this.sent !== undefined });
    else this.id = await blog.create(fields, uploads, () => findCreated(blog, fields, sentAt));
    this.sent = fields;
    this.accepted = deliveries;
  }
}
