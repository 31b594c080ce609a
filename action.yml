name: coppice
description: Fails a pull request that introduces dead code or complexity, and warns of new clones.
branding:
  icon: scissors
  color: green

inputs:
  root:
    description: The project's directory, or a folder in it to report on.
    default: .
  base:
    description: The branch or commit to compare with. By default, the base of the pull request or push.
    default: ''
  args:
    description: Further flags of `coppice audit`, split at white space.
    default: ''
  comment:
    description: Keep one comment on the pull request. It needs the permission to write pull requests.
    default: 'true'
  annotations:
    description: Mark the findings in the diff.
    default: 'true'
  sarif-file:
    description: Where to write SARIF. By default, in the runner's temporary directory.
    default: ''
  cache:
    description: Keep coppice's build and the project's parsed files between runs.
    default: 'true'
  token:
    description: The token for the comment.
    default: ${{ github.token }}

outputs:
  verdict:
    description: pass, warn or fail.
    value: ${{ steps.audit.outputs.verdict }}
  introduced:
    description: The number of findings that the change introduced.
    value: ${{ steps.audit.outputs.introduced }}
  resolved:
    description: The number of findings that the change resolved.
    value: ${{ steps.audit.outputs.resolved }}
  sarif-file:
    description: The absolute path of the SARIF report.
    value: ${{ steps.audit.outputs.sarif-file }}

runs:
  using: composite
  steps:
    - id: locate
      shell: bash
      run: bash "$GITHUB_ACTION_PATH/ci/action.sh" locate

    - if: inputs.cache == 'true'
      uses: actions/cache@v4
      with:
        path: ${{ steps.locate.outputs.home }}
        key: coppice-build-${{ runner.os }}-${{ runner.arch }}-${{ steps.locate.outputs.version }}

    - if: inputs.cache == 'true'
      uses: actions/cache@v4
      with:
        path: |
          ${{ inputs.root }}/node_modules/.cache/coppice
          ${{ inputs.root }}/.coppice
          node_modules/.cache/coppice
          .coppice
        key: coppice-facts-${{ steps.locate.outputs.version }}-${{ inputs.root }}-${{ github.sha }}
        restore-keys: coppice-facts-${{ steps.locate.outputs.version }}-${{ inputs.root }}-

    - id: build
      shell: bash
      env:
        COPPICE_HOME: ${{ steps.locate.outputs.home }}
      run: bash "$GITHUB_ACTION_PATH/ci/action.sh" build

    - id: audit
      shell: bash
      env:
        COPPICE_HOME: ${{ steps.locate.outputs.home }}
        INPUT_ROOT: ${{ inputs.root }}
        INPUT_BASE: ${{ inputs.base }}
        INPUT_ARGS: ${{ inputs.args }}
        INPUT_COMMENT: ${{ inputs.comment }}
        INPUT_ANNOTATIONS: ${{ inputs.annotations }}
        INPUT_SARIF_FILE: ${{ inputs.sarif-file }}
        GITHUB_TOKEN: ${{ inputs.token }}
      run: bash "$GITHUB_ACTION_PATH/ci/action.sh" audit
