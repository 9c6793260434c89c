name: sh2ps
description: Keeps a PowerShell sibling beside each bash script, through a pull request that flags what needs a manual fix
branding:
  icon: terminal
  color: blue

inputs:
  mode:
    description: >-
      `pull-request` proposes the siblings on a branch of its own, `commit` pushes them to the branch that changed,
      `check` writes nothing and fails if a sibling is missing or stale.
    default: pull-request
  token:
    description: "A token with `contents: write` and, to open pull requests, `pull-requests: write`."
    default: ${{ github.token }}
  branch:
    description: The branch of the pull request. By default each base has its own, under `sh2ps/`.
  base:
    description: The branch whose scripts are translated and that receives the siblings. By default that of the event.
  title:
    description: The title of the pull request.
    default: Update PowerShell scripts
  body:
    description: Markdown to put at the top of the pull request's description.
  commit-message:
    description: The message of the commit.
    default: Update PowerShell scripts
  author:
    description: The author of the commit, as `Name <address>`. By default the committer.
  committer:
    description: The committer, as `Name <address>`.
    default: github-actions[bot] <41898282+github-actions[bot]@users.noreply.github.com>
  sign-commits:
    description: Make the commit through GitHub's API, which signs it for a bot's token. Author and committer are then the token's.
    default: "false"
  labels:
    description: Labels for a new pull request, separated by commas or lines.
  assignees:
    description: Users to assign a new pull request to, separated by commas or lines.
  reviewers:
    description: Users to ask for a review of a new pull request, separated by commas or lines.
  team-reviewers:
    description: Teams to ask for a review of a new pull request, separated by commas or lines.
  draft:
    description: Open the pull request as a draft.
    default: "false"
  inline-comments:
    description: Comment on each line that needs a manual fix, besides listing it in the review.
    default: "true"
  sarif-file:
    description: A path to write the findings to as SARIF, for code scanning.

outputs:
  pull-request-number:
    description: The number of the pull request.
  pull-request-url:
    description: The address of the pull request.
  pull-request-operation:
    description: "`created`, `updated`, `closed` or `none`."
  pull-request-head-sha:
    description: The commit at the tip of the pull request's branch.
  pull-request-branch:
    description: The branch of the pull request.
  commit-sha:
    description: The commit that this run pushed, if it pushed one.
  changed-files:
    description: The files that were, or would be, written or removed, as a JSON array.
  manual-count:
    description: The number of constructs that need a manual fix.

runs:
  using: node24
  main: dist/action.js
