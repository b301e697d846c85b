name: Bullhorn
on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:
    inputs:
      files:
        description: Look only at these files (a glob). Leave empty for all articles
      since:
        description: Post articles from this day on. For the whole archive, enter 1900-01-01
      per-day:
        description: Schedule the new posts on Tumblr, this many a day. Leave empty to post them at once
      max-new-posts:
        description: The most posts to create. Leave empty for the usual limit
      dry-run:
        description: Only show what would happen
        type: boolean
permissions:
  contents: read
  actions: read
  pull-requests: write
concurrency: bullhorn-${{ github.workflow_ref }}
jobs:
  cross-post:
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
          files: ${{ inputs.files }}
          since: ${{ inputs.since }}
          per-day: ${{ inputs.per-day }}
          max-new-posts: ${{ inputs.max-new-posts }}
          dry-run: ${{ inputs.dry-run }}
