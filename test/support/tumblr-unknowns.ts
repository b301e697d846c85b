/**
 * What nobody outside Tumblr knows for sure. Each is a switch of the stand-in, `tumblr.unknowns.NAME = true`.
 * Those here change a post as it is stored.
 */
export const ON_STORING = {
  dropsSource: (post) => delete post.source,
  dropsAltTextAndCaptions: (post) => {
    for (const block of post.content) for (const name of ['alt_text', 'caption']) delete block[name];
  },
  splitsCodeIntoLines: (post) => {
    const lines = (block) => block.text.split('\n').map((text) => ({ ...block, text: text.trim() }));
    post.content = post.content.flatMap((block) => (block.subtype === 'chat' ? lines(block) : block));
    if (post.layout?.[0]?.display) post.layout[0].display = post.content.map((_, index) => ({ blocks: [index] }));
  },
  splitsRanges: (post) => {
    const halves = (range) =>
      range.end - range.start < 2
        ? range
        : [
            { ...range, start: range.start + 1 },
            { ...range, end: range.start + 1 },
          ];
    for (const block of post.content) block.formatting &&= block.formatting.flatMap(halves);
  },
  respellsVideos: (post) => {
    for (const block of post.content.filter(({ type, url }) => type === 'video' && url)) {
      block.url = block.url.replace('www.youtube.com/watch?v=', 'youtu.be/');
    }
  },
  turnsVideosIntoLinks: (post) => {
    post.content = post.content.map((block) =>
      block.type === 'video' && block.url ? { type: 'link', url: block.url } : block,
    );
  },
  cutsCardsAt140: (post) => {
    for (const block of post.content.filter(({ type }) => type === 'link')) {
      for (const name of ['title', 'description']) block[name] &&= [...block[name]].slice(0, 140).join('');
    }
  },
};

export const UNKNOWNS = [
  ...Object.keys(ON_STORING),
  'refusesUploadedPosters',
  'dropsUploadedPosters',
  'refusesUploadsInEdits',
  'answersBadMediaWith500',
  'refusesUntypedJsonPart',
  'refusesFieldsOfReplies',
  'listsAnOddPost',
  'listsNewPostsLate',
  'filtersOutPrivatePosts',
  'keepsPublishedPostsPublic',
  'countsAllPostsInTotal',
];
