import { asProblem, ifPossible, Problem } from '../../base/errors.js';
import { listed } from '../../base/text.js';
import { hasMedia } from '../../services/tumblr/blocks.js';
import { CODES, mayBeAboutMedia, type Refusal } from '../../services/tumblr/failures.js';
import { cardOf, type Post, type PostFields } from '../../services/tumblr/post.js';
import type { PlannedPost } from '../plan/step.js';
import { findCreated } from './find-created.js';
import { mediaOf, requestWith, withHostedCopies, type Deliveries, type Delivery, type Media } from './media.js';
import type { Target } from './result.js';

/** What Tumblr's answers have shown about uploads so far. The posts of one run share it. */
export interface UploadRules {
  isLimitReached?: boolean;
  editsRefuseUploads?: boolean;
  /** Undefined until a post with an uploaded poster has been read back. */
  keepsUploadedPosters?: boolean;
}

export class UploadLimit extends Problem {}

const LIMIT_REACHED = "Tumblr's daily limit of uploads is reached";

/**
 * Creates or edits one post. Tumblr refuses a whole post for one bad image and does not say which,
 * so after a refusal the post is saved with less, and then offered the rest one at a time.
 */
export class PostSaver {
  /** What Tumblr last accepted. */
  sent?: PostFields;
  private fields: PostFields;
  private media: Media[] = [];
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
  }

  async save(): Promise<void> {
    this.media = await mediaOf(this.planned, this.target.files);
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
    return (
      Boolean(this.planned.isOnlyPictures) &&
      [...this.accepted.keys()].every(({ kind, file }) => kind === 'player' && !file)
    );
  }

  warnings(): string[] {
    return this.media.flatMap((one) => {
      const name = `The ${one.kind === 'player' ? 'video or music' : 'image'} ${one.file ?? one.url}`;
      const aboutFile = one.whyNoUpload ? [`${name} ${one.whyNoUpload}.`] : [];
      return this.accepted.has(one) ? aboutFile : [...aboutFile, `${name} ${this.fateOf(one)}.`];
    });
  }

  private fateOf(one: Media): string {
    const refusal = this.refusals.findLast(({ offered }) => offered.includes(one))?.refusal.reason;
    const notServed =
      one.isNotServed && `the site does not serve ${one.replaces ? 'the new file' : 'it'} at ${one.url}`;
    const why =
      listed([refusal, notServed].filter((cause) => typeof cause === 'string')) ||
      (one.whyNoUpload ? 'it is not uploaded' : LIMIT_REACHED);
    if (one.kind === 'player') return `${one.isNotServed ? 'is left out' : 'is posted as a link'}: ${why}`;
    if (one.replaces)
      return `stays as it was in the post: ${why}. To try again, delete it from the post on Tumblr and start a manual run`;
    const remedy =
      one.file && !one.upload
        ? 'Export it as a JPEG, PNG or WebP under 20 MB'
        : 'The next edit of the post tries it again';
    return `is left out: ${why}. ${remedy}`;
  }

  private async saveWithMostMedia(): Promise<void> {
    // After a server error, each further create must first be looked for, so only the surest one is tried.
    const isClearNo = (): boolean =>
      this.refusals.every(({ refusal: { failure } }) => failure.status < 500 || failure.code === CODES.videoFailed);
    // A player or a dead address is the likeliest cause, and a later edit may not be able to add the uploads.
    const pictures = this.media.filter(({ kind }) => kind !== 'player');
    const attempts = [this.media, pictures, pictures.filter(({ upload }) => upload)];
    for (const [index, media] of attempts.entries()) {
      if (isClearNo() && media.length !== attempts[index - 1]?.length && (await this.offer(media))) return;
    }
    if (!(isClearNo() && this.planned.isOnlyPictures)) await this.send(new Map());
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
    if (!(await this.deliveryFor(one))) return;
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
    const deliveries: Deliveries = new Map();
    for (const one of media) {
      const delivery = await this.deliveryFor(one);
      if (delivery) deliveries.set(one, delivery);
    }
    while (deliveries.size > 0) {
      const offered = [...deliveries.keys()];
      try {
        await this.send(new Map([...this.accepted, ...deliveries]));
        return true;
      } catch (error) {
        if (!mayBeAboutMedia(error)) throw error;
        this.refusals.push({ offered, refusal: error });
        this.rules.isLimitReached ||= error.failure.code === CODES.uploadLimit;
        this.rules.editsRefuseUploads ||= error.failure.code === CODES.badMultipart && this.id !== undefined;
        if (this.rules.isLimitReached) this.requireNoUploads();
        const byUrl = offered.filter((one) => deliveries.get(one) === 'upload' && this.mayWorkByUrl(one, error));
        if (byUrl.length === 0) return false;
        for (const one of byUrl) {
          if (await this.mayGoByUrl(one)) deliveries.set(one, 'url');
          else deliveries.delete(one);
        }
      }
    }
    return false;
  }

  private async deliveryFor(one: Media): Promise<Delivery | undefined> {
    if (one.file && this.rules.isLimitReached) return void this.requireNoUploads();
    if (this.mayUpload(one)) return 'upload';
    return (await this.mayGoByUrl(one)) ? 'url' : undefined;
  }

  /** The post is then left to the next run, which is better than a photo post without its pictures. */
  private requireNoUploads(): void {
    if (this.planned.needsUploads && !this.sent)
      throw new UploadLimit(LIMIT_REACHED, 'Nothing is lost: re-run tomorrow to do what is left');
  }

  /** Tumblr fetches a picture at once, and keeps whatever the address then gives. */
  private async mayGoByUrl(one: Media): Promise<boolean> {
    const { pages, files } = this.target;
    const isEdit = this.id !== undefined && !this.sent;
    const bytes = one.replaces && one.file && one.isJustChanged ? ifPossible(() => files.read(one.file!)) : undefined;
    const waits = isEdit && one.kind !== 'player' && one.file !== undefined && one.isJustChanged;
    one.isNotServed ??= !(await pages.serves(one.url, this.fields.sourceUrl, { bytes, waits }));
    return !one.isNotServed && !(one.kind === 'player' && one.file);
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
    // A video that is not uploaded becomes a link, which must not be dead.
    for (const one of this.media) if (one.kind === 'player' && !deliveries.has(one)) await this.mayGoByUrl(one);
    const { fields, uploads } = requestWith(this.fields, this.media, deliveries);
    const sentAt = io.now();
    this.shown = undefined;
    if (this.id !== undefined) await blog.edit(this.id, fields, uploads, { onlyAddsMedia: this.sent !== undefined });
    else this.id = await blog.create(fields, uploads, () => findCreated(blog, fields, sentAt));
    this.sent = fields;
    this.accepted = deliveries;
  }
}
