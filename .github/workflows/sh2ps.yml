# Keeps the examples translated, with the Action of this very checkout.
name: sh2ps
on:
  push:
  workflow_dispatch:
permissions:
  contents: write
  pull-requests: write
concurrency:
  group: sh2ps-${{ github.ref }}
jobs:
  translate:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
      - uses: ./
