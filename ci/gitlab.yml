# Set COPPICE_REPOSITORY to the git address of coppice, and for the comment GITLAB_TOKEN to a token with the api scope.
coppice:
  image: node:22
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == $CI_DEFAULT_BRANCH
  variables:
    COPPICE_REF: main
    COPPICE_ROOT: .
  cache:
    key: coppice
    paths:
      - $COPPICE_ROOT/.coppice
      - .coppice
  before_script:
    - export COPPICE_HOME="$(mktemp -d)"
    - git clone --quiet --depth 1 --branch "$COPPICE_REF" -- "${COPPICE_REPOSITORY:?is not set}" "$COPPICE_HOME"
    - (cd "$COPPICE_HOME" && npm ci --include=dev --ignore-scripts --no-audit --no-fund && npm run build)
  script:
    - node "$COPPICE_HOME/dist/coppice.js" ci --comment --code-quality-file gl-code-quality-report.json -- "$COPPICE_ROOT"
  artifacts:
    when: always
    reports:
      codequality: gl-code-quality-report.json
