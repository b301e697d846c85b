import { asProblem, Problem } from '../../base/errors.js';
import { urlKey } from '../../base/url-key.js';
import { CODES, Refusal } from '../../services/tumblr/failures.js';
import { articleUrlKey, type Post, type PostFields } from '../../services/tumblr/post.js';
import type { PlannedPost, Write } from '../plan/step.js';
import { PAUSE_FOR_LISTING } from './find-created.js';
import { differencesFromPlan } from './read-back.js';
import type { Result, Target } from './result.js';
import { PostSaver, UploadLimit, type UploadRules } from './save-post.js';

/** What a write adds to its step, or corrects in it. `sent` is there for a new post. */
export type Written = Partial<Pick<Result, 'outcome' | 'reason' | 'postState'>> & {
  id: string;
  warnings: string[];
  sent?: PostFields;
};

/** Carries out the writes of one run, and checks what Tumblr made of them. */
export class Writer {
  private readonly uploadRules: UploadRules = {};
  private hasReadBack = false;
  private whyNoMoreCreates?: Problem;

  /** Scheduled posts keep their order, so none is made after one that has to wait for another day. */
  private whyNoMoreScheduled?: Problem;

  constructor(readonly target: Target) {}

  async write(write: Write): Promise<Written> {
    if (write.kind === 'create') return this.create(write.planned);
    if (write.kind === 'edit') return this.edit(write.post, write.planned);
    await this.target.blog.delete(write.post.id);
    return { id: write.post.id, warnings: [] };
  }

  private async create(planned: PlannedPost): Promise<Written> {
    if (this.whyNoMoreCreates) throw this.whyNoMoreCreates;
    const saver = new PostSaver(undefined, planned, this.uploadRules, this.target);
    const { state, publishOn } = planned.fields;
    if (state === 'queue' && publishOn && this.whyNoMoreScheduled) throw this.whyNoMoreScheduled;
    await saver.save().catch((error: unknown) => {
      const isQueueFull = error instanceof Refusal && error.failure.code === CODES.queueFull;
      if (error instanceof Refusal && error.failure.code === CODES.postLimit) this.whyNoMoreCreates = error;
      if (isQueueFull || error instanceof UploadLimit) this.whyNoMoreScheduled = error;
      throw error;
    });
    const aboutReadBack = this.hasReadBack ? [] : await this.readFirstPostBack(saver);
    return { id: saver.id!, sent: saver.sent, warnings: [...saver.warnings(), ...aboutReadBack] };
  }

  /** A post that we could not find again would be posted anew by every later run. Resolves to any warnings. */
  private async readFirstPostBack(saver: PostSaver): Promise<string[]> {
    const sent = saver.sent!;
    // The result is reported only afterwards, and a run that is stopped meanwhile must have named this post.
    this.target.io.log.info(`Posted ${sent.sourceUrl} (now reading the post back to check it)`);
    const post = await this.readOnceShown(saver).catch(asProblem);
    if (!post || post instanceof Problem) {
      return [`Its new post could not be read back and checked: ${post?.reason ?? 'Tumblr does not show it yet'}.`];
    }
    if (articleUrlKey(post) !== urlKey(sent.sourceUrl!)) throw await this.deleteUnrecognisable(post.id);
    this.hasReadBack = true;
    const fields = differencesFromPlan(sent, post);
    if (fields.length === 0) return [];
    return [
      `Tumblr stored its new post differently from how it was sent (${fields.join(', ')}). See whether the post looks right.`,
    ];
  }

  private async readOnceShown(saver: PostSaver): Promise<Post | undefined> {
    const post = await saver.readBack();
    if (post) return post;
    await this.target.io.sleep(PAUSE_FOR_LISTING);
    return saver.readBack();
  }

  private async deleteUnrecognisable(id: string): Promise<Problem> {
    const { blog } = this.target;
    const failure = await blog.delete(id).catch(asProblem);
    const fate = failure
      ? `That post could not be deleted (${failure.reason}), so delete it yourself at ${blog.postUrl(id)}`
      : 'That post has been deleted again';
    this.whyNoMoreCreates = new Problem(
      `Tumblr lost or changed the source and link of a new post, so later runs would not find it and would post it again. ${fate}`,
      'This run creates no more posts. Run `bullhorn doctor` and report what it prints',
    );
    return this.whyNoMoreCreates;
  }

  private async edit(post: Post, planned: PlannedPost): Promise<Written> {
    const written: Written = { id: post.id, warnings: [] };
    if (post.kind === 'legacy-link') {
      await this.target.blog.editLegacyLink(post.id, planned.fields, planned.legacyLink);
    } else {
      const saver = new PostSaver(post.id, planned, this.uploadRules, this.target);
      await saver.save();
      written.warnings = saver.warnings();
      if (saver.isUnchanged()) return { ...written, outcome: 'unchanged' };
    }
    const makesPrivate = planned.fields.state === 'private' && post.state !== 'private';
    return makesPrivate ? { ...written, ...(await this.checkPrivate(post)) } : written;
  }

  /** Nothing promises that an edit can make a published post private. */
  private async checkPrivate({ id, url = id }: Post): Promise<Partial<Written>> {
    const post = await this.target.blog.find(id);
    if (!post || post.state === 'private') return {};
    return {
      outcome: 'unchanged',
      postState: post.state,
      reason: 'Tumblr did not make its post private',
      warnings: [`Tumblr did not change the state of its post, which stays up: ${url}. Make it private on Tumblr.`],
    };
  }
}
