name: Bullhorn cross-poster for Tumblr
description: Cross-posts the articles of a markdown blog to Tumblr, one post each, and keeps the posts up to date.
branding:
  icon: volume-2
  color: blue

inputs:
  tumblr-blog:
    description: Your Tumblr blog's name, address or `t:` id. If this is empty, the environment variable TUMBLR_BLOG_ID is used.
  tumblr-consumer-key:
    description: Your Tumblr application's consumer key. If this is empty, the environment variable TUMBLR_CONSUMER_KEY is used.
  tumblr-consumer-secret:
    description: Your Tumblr application's secret key. If this is empty, the environment variable TUMBLR_CONSUMER_SECRET is used.
  tumblr-token:
    description: Your account's token, from Tumblr's API console or `bullhorn auth`. If this is empty, the environment variable TUMBLR_OAUTH_TOKEN is used.
  tumblr-token-secret:
    description: That token's secret. If this is empty, the environment variable TUMBLR_OAUTH_TOKEN_SECRET is used.
  github-token:
    description: The token with which Bullhorn fetches commits, lists earlier runs and comments on pull requests. Leave it empty to use none.
    default: ${{ github.token }}
  files:
    description: Which files are articles, such as `content/blog/**`, with one glob on each line. Start a line with `!` to leave files out. Most blogs do not need this.
  scope:
    description: Whether to look at the `changed` articles or at `all`. By default a manual run looks at all, and any other run at those that changed.
  dry-run:
    description: Set this to `true` to see what would happen without changing anything on Tumblr.
    default: 'false'
  branch:
    description: The branch that your site is published from, if that is not the default branch. A run on any other branch is a dry run.
  site-url:
    description: Your site's address, such as `https://example.com/blog`. Set it if your site's configuration does not give it.
  url-template:
    description: Where articles are on your site, such as `/blog/{year}/{slug}/`. It can also use {month}, {day}, {path} and {name}. Set it if Bullhorn cannot find your URLs.
  format:
    description: How much a post shows. `link` is a link card, `excerpt` adds the article's opening, `full` the whole article, and `photo` puts its pictures first. `auto` posts a short article whole and a longer one as a link.
    default: link
  state:
    description: Where new posts go. Use `published`, `draft`, `queue` or `private`.
    default: published
  tags:
    description: Tags to add to every post, after the article's own. Separate them with commas or lines.
  message:
    description: Markdown to put below the link of each new post. It can use {title}, {description} and {url}.
  only-tags:
    description: Only articles with one of these tags or categories get a new post. Separate them with commas or lines, and write `!tag` to leave out the articles that have that tag.
  since:
    description: A day, such as 2024-03-09. Articles dated before it get no new post. Posts that they already have are still edited.
  max-new-posts:
    description: If a run would create or remove more posts than this, it holds them back and warns you.
    default: '10'
  per-day:
    description: In a run that looks at every article, such as a manual run, this schedules the new posts on Tumblr, this many a day and oldest first.
  post-on-edit:
    description: Whether an edit gives a post to an article that was already published and has none. With `false`, a post that you delete on Tumblr stays away.
    default: 'true'
  on-remove:
    description: What to do with a post when its article is deleted or no longer published. Use `keep`, `private` or `delete`.
    default: keep
  wait-for-site:
    description: How many seconds a run may wait for new pages to be live before it links to them. With 0, your site gets no request at all.
    default: '600'
  tumblr-api-url:
    description: The address of a stand-in for Tumblr's API, for tests. If this is empty, the environment variable TUMBLR_API_URL is used, or else Tumblr itself.

outputs:
  results:
    description: A JSON array with an entry for each article looked at. An entry has `path`, `url`, `title` and `outcome`, and may have `reason`, `postId`, `postUrl` and `postState`.
  created:
    description: How many posts were created. In a dry run, how many would be.
  updated:
    description: How many posts were edited. In a dry run, how many would be.
  failed:
    description: How many articles failed.
  dry-run:
    description: Whether this was a dry run, as `true` or `false`.

runs:
  using: node24
  main: dist/action/index.js
