# Deploys a Jekyll site whose pages link to their posts on Tumblr. It posts nothing: use it beside basic.yml.
name: Deploy
on:
  push:
    branches: [main]
  # A new article gets its post only once its page is live, so the site is built again after that.
  workflow_run:
    workflows: [Bullhorn]
    types: [completed]
    branches: [main]
permissions:
  contents: read
  pages: write
  id-token: write
concurrency: deploy
jobs:
  deploy:
    runs-on: ubuntu-latest
    environment: github-pages
    steps:
      - uses: actions/checkout@v7
      - name: List the posts on Tumblr
        # If Tumblr is down, the site is deployed without the links.
        continue-on-error: true
        run: |
          npm install --global --allow-git=root github:org/bullhorn-action#v1
          mkdir -p _data
          bullhorn status --json > _data/tumblr.json
        env:
          TUMBLR_CONSUMER_KEY: ${{ secrets.TUMBLR_CONSUMER_KEY }}
          TUMBLR_CONSUMER_SECRET: ${{ secrets.TUMBLR_CONSUMER_SECRET }}
          TUMBLR_OAUTH_TOKEN: ${{ secrets.TUMBLR_OAUTH_TOKEN }}
          TUMBLR_OAUTH_TOKEN_SECRET: ${{ secrets.TUMBLR_OAUTH_TOKEN_SECRET }}
      - uses: actions/jekyll-build-pages@v1
      - uses: actions/upload-pages-artifact@v5
      - uses: actions/deploy-pages@v5
