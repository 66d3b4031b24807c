name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
        with:
          path: jtdkit
      # The tests read the corpus from ../shared: see docs/contributing.md.
      - uses: actions/checkout@v4
        if: vars.CORPUS_REPOSITORY != ''
        with:
          repository: ${{ vars.CORPUS_REPOSITORY }}
          path: shared
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run
        working-directory: jtdkit
