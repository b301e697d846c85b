# Posts after GitHub Pages has built the site. Use this if Pages is set to "Deploy from a branch".
name: Bullhorn
on:
  page_build:
  # A manual run posts every article that has no post yet.
  workflow_dispatch:
permissions:
  contents: read
  actions: read
concurrency: bullhorn-${{ github.workflow_ref }}
jobs:
  cross-post:
    # Skip the job if the build failed. The run after the next good build catches up.
    if: github.event_name != 'page_build' || github.event.build.status == 'built'
    runs-on: ubuntu-latest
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
