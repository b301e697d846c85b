# Also runs every morning, to post future-dated articles as they come due. Rebuild the site before that time.
# Keep the schedule and the push in one workflow: each run starts from the last successful run of its own workflow.
name: Bullhorn
on:
  push:
    branches: [main]
  schedule:
    - cron: '23 7 * * *' # UTC
  workflow_dispatch:
permissions:
  contents: read
  actions: read
concurrency: bullhorn-${{ github.ref }}
jobs:
  cross-post:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/bullhorn-action@v1
        with:
          tumblr-blog: my-blog
          tumblr-consumer-key: ${{ secrets.TUMBLR_CONSUMER_KEY }}
          tumblr-consumer-secret: ${{ secrets.TUMBLR_CONSUMER_SECRET }}
          tumblr-token: ${{ secrets.TUMBLR_OAUTH_TOKEN }}
          tumblr-token-secret: ${{ secrets.TUMBLR_OAUTH_TOKEN_SECRET }}
