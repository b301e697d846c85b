# Builds a Jekyll site, deploys it to GitHub Pages, and then posts.
name: Deploy and cross-post
on:
  push:
    branches: [main]
  # A manual run deploys the site again.
  workflow_dispatch:
permissions:
  contents: read
concurrency: bullhorn-${{ github.workflow_ref }}
jobs:
  deploy:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/checkout@v7
      - uses: actions/jekyll-build-pages@v1
      - uses: actions/upload-pages-artifact@v5
      - uses: actions/deploy-pages@v5
  # If the deploy fails, this job is skipped, and the next run catches up.
  cross-post:
    needs: deploy
    runs-on: ubuntu-latest
    permissions:
      contents: read
      actions: read
    steps:
      - uses: actions/checkout@v7
      - uses: org/bullhorn-action@v1
        with:
          tumblr-blog: my-blog
          site-url: my-site # Your site's whole address, such as https://example.com/blog.
          tumblr-consumer-key: ${{ secrets.TUMBLR_CONSUMER_KEY }}
          tumblr-consumer-secret: ${{ secrets.TUMBLR_CONSUMER_SECRET }}
          tumblr-token: ${{ secrets.TUMBLR_OAUTH_TOKEN }}
          tumblr-token-secret: ${{ secrets.TUMBLR_OAUTH_TOKEN_SECRET }}
          post-on-edit: false
          # Without this, a manual run would also post every old article that has no post.
          scope: changed
