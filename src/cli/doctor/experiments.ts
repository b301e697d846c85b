import * as v from 'valibot';
import { asProblem } from '../../base/errors.js';
import { field } from '../../base/unknown.js';
import { postSchema, type Block, type Post } from '../../services/tumblr/post.js';
import type { ApiCall } from '../../services/tumblr/transport.js';
import type { Connection } from './connection.js';
import { kindsOf, type Finding } from './findings.js';
import { HEADING, pictureUpload, uploaded } from './sample.js';

// Some of these calls break Tumblr's documented rules on purpose, so they do not go through `Blog`.

type Experiment = (connection: Connection, draft: Post) => Promise<string>;

const video = (id: string): Block => ({
  type: 'video',
  provider: 'youtube',
  url: `https://www.youtube.com/watch?v=${id}`,
});
/** The oldest video on YouTube, and one that never was. */
const [LIVE_VIDEO, GONE_VIDEO] = [video('jNQXAC9IVRw'), video('00000000000')];
const UNREACHABLE_IMAGE: Block = { type: 'image', media: [{ url: 'https://bullhorn.invalid/missing.png' }] };

/** Each question, how to answer it, and how the answer that we assume begins. */
const EXPERIMENTS: [string, Experiment, string][] = [
  ['What does a video become?', (connection, { id }) => tryBlock(LIVE_VIDEO, id, connection), 'a block of type video'],
  ['What does a video that is gone become?', (connection, { id }) => tryBlock(GONE_VIDEO, id, connection), ''],
  ['What does an unreachable image become?', (connection, { id }) => tryBlock(UNREACHABLE_IMAGE, id, connection), ''],
  ['May an edit upload an image?', tryUploadInEdit, 'yes'],
  ["May an upload's json part lack a type?", tryUntypedJsonPart, ''],
  ['May media hold original_dimensions_missing?', tryMissingDimensions, ''],
  ['Do listed posts have the documented shape?', tryListedShapes, 'yes'],
  ['Does total_posts heed `before`?', tryTotalPosts, ''],
];

/** Each experiment edits the draft or only reads. A refusal is an answer like any other. */
export async function* runExperiments(connection: Connection, draft: Post): AsyncGenerator<Finding> {
  for (const [question, experiment, assumed] of EXPERIMENTS) {
    const answer = await experiment(connection, draft).catch((error: unknown) => asProblem(error).reason);
    yield { question, answer, assumed };
  }
}

/** An edit that left out `state` would publish the draft. */
const draftWith = (block: Block): string => JSON.stringify({ state: 'draft', content: [HEADING, block] });

async function put(body: ApiCall<true>['body'], id: string, connection: Connection): Promise<void> {
  const path = `/blog/${connection.settings.blog}/posts/${id}`;
  await connection.transport().call({ method: 'PUT', path, body, read: () => true });
}

async function tryBlock(block: Block, id: string, connection: Connection): Promise<string> {
  await put({ type: 'application/json', content: draftWith(block) }, id, connection);
  const read = await connection.blog().get(id);
  const kinds = kindsOf({ ...read, content: read.content.slice(1) });
  return kinds ? `a block of type ${kinds}` : 'nothing: it is dropped';
}

async function tryUploadInEdit(connection: Connection, draft: Post): Promise<string> {
  const upload = pictureUpload('image');
  const content = [HEADING, { type: 'image', media: uploaded(upload) }];
  await connection.blog().edit(draft.id, { content, layout: [], state: 'draft', tags: [] }, [upload]);
  return 'yes';
}

async function tryUntypedJsonPart(connection: Connection, { id }: Post): Promise<string> {
  const upload = pictureUpload('image');
  const form = new FormData();
  form.append('json', draftWith({ type: 'image', media: uploaded(upload) }));
  form.append(upload.identifier, new Blob([upload.bytes], { type: upload.type }), 'image.png');
  const encoded = new Response(form);
  const content = await encoded.blob();
  await put({ type: encoded.headers.get('content-type')!, content }, id, connection);
  return 'yes';
}

async function tryMissingDimensions(connection: Connection, { id, content }: Post): Promise<string> {
  const url = field(content.find(({ type }) => type === 'image')?.media, '0', 'url');
  if (typeof url !== 'string') return 'not settled, because the image did not read back';
  const image = { type: 'image', media: [{ url, original_dimensions_missing: true }] };
  await put({ type: 'application/json', content: draftWith(image) }, id, connection);
  return 'yes';
}

const listingSchema = v.object({ posts: v.array(v.unknown()), total_posts: v.optional(v.number()) });

function readListing(query: string, connection: Connection): Promise<v.InferOutput<typeof listingSchema>> {
  return connection.transport().call({
    method: 'GET',
    path: `/blog/${connection.settings.blog}/posts?npf=true${query}`,
    read: (response) => (v.is(listingSchema, response) ? response : undefined),
  });
}

async function tryListedShapes(connection: Connection): Promise<string> {
  const { posts } = await readListing('', connection);
  if (posts.length === 0) return 'not settled, because the blog has no post';
  const oddCount = posts.filter((post) => !v.is(postSchema, post)).length;
  return `${oddCount === 0 ? 'yes' : 'no'}, ${posts.length - oddCount} of the newest ${posts.length}`;
}

async function tryTotalPosts(connection: Connection): Promise<string> {
  const all = await readListing('', connection);
  if (!all.total_posts) return 'not settled, because Tumblr counts no post';
  const beforeAny = await readListing('&before=1000', connection);
  return beforeAny.total_posts === all.total_posts ? 'no' : 'yes';
}
