import assert from 'node:assert/strict';
import { randomBytes } from 'node:crypto';
import { CONFIG, jekyllPost, png } from '../../test/support/articles.js';
import { Runner } from '../../test/support/runner.js';
import { hostedAt } from '../../test/support/tumblr.js';
import { printTable, summarise, watchMemory } from './measure.js';

const [PHOTOS, MIB_EACH, VIDEO_MIB, ROUNDS] = [12, 8, 95, 3];

// Random bytes do not compress, just as a photo's or a video's do not.
const noise = (mebibytes) => randomBytes(mebibytes * 2 ** 20);

function box(name, ...parts) {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(name), ...parts]);
  whole.writeUInt32BE(whole.length);
  return whole;
}

/** A file with the boxes of an MP4. It has no metadata to remove, so it must arrive just as it is. */
function mp4(frames) {
  const track = box('trak', box('mdia', box('hdlr', Buffer.alloc(8), Buffer.from('vide'))));
  return Buffer.concat([box('ftyp', Buffer.from('mp42')), box('mdat', frames), box('moov', track)]);
}

/** Posts articles that show these files. */
async function measure(files, format) {
  const runner = await Runner.start();
  try {
    runner.github.addRun(runner.commit({ ...CONFIG, ...files }));
    // Unless the files are packed, as a server keeps them, each fetch spends most of the run compressing them.
    runner.git(['repack', '-a', '-d', '-q', '--window=0']);
    watchMemory(runner);
    const body = Object.keys(files)
      .map((name) => `![](/${name})`)
      .join('\n\n');
    // The stand-in names an upload by a hash of its bytes, so these addresses show that each file arrived whole.
    const addresses = Object.values(files).map(hostedAt);
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const article = jekyllPost(`gallery-${round}`, Date.now());
      runs.push(await runner.push(article.file({}, body), { inputs: { format } }));
      assert.deepEqual(runs.at(-1).outcomes, ['created'], runs.at(-1).log);
      assert.equal(runner.tumblr.uploads.splice(0).length, addresses.length);
      const { content } = runner.tumblr.posts.find(({ source }) => source === article.url);
      assert.deepEqual(
        content.flatMap(({ media }) => media ?? []).map(({ url }) => url),
        addresses,
      );
      assert.equal('media' in content[0], format === 'photo', 'Only a photo post starts with its pictures.');
    }
    const { ms, mib } = summarise(runs);
    return [format, `${ms} ms`, `${mib} MiB`];
  } finally {
    runner.close();
  }
}

export async function photos() {
  const album = Object.fromEntries(Array.from({ length: PHOTOS }, (_, n) => [`photo-${n}.png`, png(noise(MIB_EACH))]));
  const video = (mebibytes) => measure({ 'ferry.mp4': mp4(noise(mebibytes)) }, 'full');
  printTable(`A post with large files (median time and peak memory of ${ROUNDS} runs)`, [
    ['files', 'format', 'time', 'memory'],
    [`${PHOTOS} photos of ${MIB_EACH} MiB`, ...(await measure(album, 'full'))],
    [`${PHOTOS} photos of ${MIB_EACH} MiB`, ...(await measure(album, 'photo'))],
    // The difference between these two is what the large video itself costs.
    ['a video of 1 MiB', ...(await video(1))],
    [`a video of ${VIDEO_MIB} MiB`, ...(await video(VIDEO_MIB))],
  ]);
}
